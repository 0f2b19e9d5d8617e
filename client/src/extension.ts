import * as vscode from 'vscode';
import { newFeature } from './authoring/new-feature';
import { messageOf } from './feedback/message-of';
import { showError } from './feedback/notifications';
import { openResults } from './results/open-results';
import { ResultsPanels } from './results/results-panels';
import { openSample } from './sample/open-sample';
import { Server } from './server/server';
import { runSpec } from './training/run-spec';
import { Trainings } from './training/trainings';
import { trainLanguage } from './training/train-language';

let running: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel('Rerank Training');
  const server = new Server(context.asAbsolutePath('dist/server.js'));
  const panels = new ResultsPanels(server, context.extensionUri);
  const services = { server, trainings: new Trainings(server, panels, log), memory: context.workspaceState };

  context.subscriptions.push(
    log,
    panels,
    registerCommand('rerank.trainLanguage', (config) => trainLanguage(services, config)),
    registerCommand('rerank.runSpec', (spec) => runSpec(services, spec)),
    registerCommand('rerank.newFeature', (config) => newFeature(server, config)),
    registerCommand('rerank.openResults', (run) => openResults(server, panels, run)),
    registerCommand('rerank.openSample', () => openSample(context.asAbsolutePath('samples/indonesian'))),
  );
  running = server;
  await server.start();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

/** Left to itself, VS Code would show a command's exception with any links in its message made live. */
function registerCommand(id: string, run: (resource?: vscode.Uri) => Promise<unknown>): vscode.Disposable {
  return vscode.commands.registerCommand(id, (argument: unknown) =>
    run(resourceOf(argument)).catch((error: unknown) => showError(messageOf(error))),
  );
}

/** A menu passes a `Uri`. A code lens comes from the server, and can pass only its text. */
function resourceOf(argument: unknown): vscode.Uri | undefined {
  if (typeof argument === 'string') return vscode.Uri.parse(argument);
  return argument instanceof vscode.Uri ? argument : undefined;
}
