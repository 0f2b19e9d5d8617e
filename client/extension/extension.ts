import * as vscode from 'vscode';
import { messageOf } from '../../server/src/protocol/message-of';
import { newFeature } from './authoring/new-feature';
import { markProject } from './mark-project';
import { markOpenedConfigs } from './configs/recognise-configs';
import { experimentCommands } from './experiments/commands';
import { showError } from './feedback/notifications';
import { openManual } from './manual/open-manual';
import { askToExportDictionary } from './results/export-dictionary';
import { openResults } from './results/open-results';
import { ResultsPanels } from './results/results-panels';
import { RunSearch } from './run-search/run-search';
import { pickRun } from './runs/choose-run';
import { runCommands } from './runs/run-commands';
import { RunsView } from './runs/runs-view';
import { provideSavedConfigs } from './runs/saved-configs';
import { openSample } from './sample/open-sample';
import { Server } from './server/server';
import { setUpLanguage } from './set-up/set-up-language';
import { Activities } from './training/activities';
import { runSpec } from './training/run-spec';
import { showInStatusBar, showTraining } from './training/status-item';
import { trainLanguage } from './training/train-language';
import { Trainings } from './training/trainings';
import { provideFeatureLenses } from './trial/feature-lenses';
import { Trials } from './trial/trials';

let runningServer: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel('Rerank Training');
  const server = new Server(context.asAbsolutePath('dist/server.js'));
  const panels = new ResultsPanels(server, context.extensionUri, context.workspaceState);
  const activities = new Activities();
  const search = new RunSearch(server, context.workspaceState);
  const view = new RunsView(search, activities);
  const trainings = new Trainings(server, panels, activities, log);
  const services = { server, trainings, search, workspaceState: context.workspaceState };
  const trials = new Trials(services, context.extensionUri);

  context.subscriptions.push(
    log,
    panels,
    activities,
    search,
    view,
    trials,
    showInStatusBar(activities),
    provideSavedConfigs(server),
    trainings.onDidFinish((runFolder) => search.include(runFolder)),
    register('rerank.setUpLanguage', (clicked, selected) =>
      setUpLanguage(
        services,
        [selected ?? clicked].flat().flatMap((each) => toUri(each) ?? []),
      ),
    ),
    registerOnResource('rerank.trainLanguage', (config) => trainLanguage(services, config)),
    registerOnResource('rerank.runSpec', (spec) => runSpec(services, spec)),
    registerOnResource('rerank.newFeature', (config) => newFeature(server, config)),
    register('rerank.tryFeature', (file, name) => trials.tryFeature(file, name)),
    register('rerank.debugFeature', (file, name) => trials.debugFeature(file, name)),
    registerOnResource('rerank.openResults', (run) => openResults(services, panels, run)),
    register('rerank.openSample', () => openSample(context.asAbsolutePath('samples'))),
    register('rerank.exportDictionary', async () => {
      const chosen = await pickRun(
        search,
        'Export dictionary',
        ({ kind, isEarlier }) => kind === 'language' && !isEarlier,
      );
      if (chosen) await askToExportDictionary(server, chosen.run.runFolder);
    }),
    register('rerank.openManual', () => openManual(context.asAbsolutePath('docs'))),
    register('rerank.showTraining', () => showTraining(activities, log)),
    ...Object.entries(experimentCommands).map(([id, run]) => registerOnResource(id, (file) => run(services, file))),
    ...Object.entries(runCommands({ ...services, panels, search, view })).map(([id, run]) => register(id, run)),
  );
  runningServer = server;
  await server.start();
  context.subscriptions.push(
    markOpenedConfigs(server),
    markProject(server, search, trainings),
    provideFeatureLenses(server),
  );
}

export async function deactivate(): Promise<void> {
  await runningServer?.stop();
}

/** Shows a command's errors as plain text. VS Code's default handling would make links in the message clickable. */
function register(id: string, run: (...args: unknown[]) => unknown): vscode.Disposable {
  return vscode.commands.registerCommand(id, async (...args: unknown[]) => {
    try {
      return await run(...args);
    } catch (error) {
      return showError(messageOf(error));
    }
  });
}

function registerOnResource(id: string, run: (resource?: vscode.Uri) => Promise<unknown>): vscode.Disposable {
  return register(id, (argument) => run(toUri(argument)));
}

/** A menu passes a `Uri`. A code lens comes from the server, so it passes the URI as a string. */
function toUri(argument: unknown): vscode.Uri | undefined {
  if (typeof argument === 'string') return vscode.Uri.parse(argument);
  return argument instanceof vscode.Uri ? argument : undefined;
}
