import path from 'node:path';
import * as vscode from 'vscode';
import type { RunEntry } from '../../../server/src/protocol/run-list';
import { showWarning } from '../feedback/notifications';
import { completeStep } from '../feedback/walkthrough';
import type { ResultsPanels } from '../results/results-panels';
import type { RunSearch } from '../run-search/run-search';
import type { Activity } from '../training/activities';
import type { TrainingServices } from '../training/trainings';
import { pickRun, runsOfRows, type ViewArguments } from './choose-run';
import { deleteRuns } from './delete-runs';
import { nameRun } from './name-run';
import { showSavedConfig } from './saved-configs';
import { rerun } from './rerun';
import type { RunNode } from './run-nodes';
import type { RunsView } from './runs-view';

export interface RunServices extends TrainingServices {
  panels: ResultsPanels;
  search: RunSearch;
  view: RunsView;
}

/** Returns the commands of the Runs view, by id. When started from the command palette, they ask for a run. */
export function runCommands(services: RunServices): Record<string, (...args: ViewArguments) => unknown> {
  const { server, panels, search, view } = services;
  const choose = async (args: ViewArguments, ...options: PickOptions): Promise<RunNode | undefined> =>
    runsOfRows(args)?.[0] ?? pickRun(search, ...options);
  const compare = (run: RunEntry, other: RunEntry): void => {
    panels.show(run.runFolder, { view: 'compare', compareWith: other.runFolder });
    completeStep('compare');
  };

  return {
    'rerank.refreshRuns': () => view.refresh(),
    'rerank.cancelTraining': (row) => (row as Activity | undefined)?.cancel(),

    async 'rerank.rerun'(...args) {
      const [resource] = args;
      if (resource instanceof vscode.Uri) return rerun(services, runFolderOf(resource));
      const node = await choose(args, 'Rerun', ({ damage, isOriginal }) => !damage && !isOriginal);
      return node && rerun(services, node.run.runFolder);
    },

    async 'rerank.compareWithPrevious'(...args) {
      const node = await choose(args, 'Compare with the run before', ({ scores }, previous) => scores && previous);
      if (node?.previous) compare(node.run, node.previous);
    },

    'rerank.compareSelected'(...args) {
      const runs = (runsOfRows(args) ?? []).map(({ run }) => run);
      const [older, newer] = runs.toSorted((left, right) => left.finished.localeCompare(right.finished));
      if (runs.length === 2 && older.scores && newer.scores) compare(newer, older);
      else showWarning('Select two runs of a language to compare them.');
    },

    async 'rerank.compareWithFolder'(...args) {
      const node = await choose(args, 'Compare with a run in another folder', isReadableLanguage);
      if (!node) return;
      const [folder] =
        (await vscode.window.showOpenDialog({
          title: 'Choose the folder of the run to compare with',
          openLabel: 'Compare',
          canSelectFiles: false,
          canSelectFolders: true,
          defaultUri: vscode.Uri.file(path.dirname(node.run.outputFolder)),
        })) ?? [];
      if (folder) panels.show(node.run.runFolder, { view: 'compare', compareWith: folder.fsPath });
    },

    async 'rerank.nameRun'(...args) {
      const node = await choose(args, 'Name run', hasLanguageRecord);
      if (node) await nameRun(server, node.run).finally(() => void view.refresh());
    },

    async 'rerank.showRunConfig'(...args) {
      const node = await choose(args, "Show a run's config", hasLanguageRecord);
      if (node) await showSavedConfig(server, node.run);
    },

    async 'rerank.revealRun'(...args) {
      const node = await choose(args, 'Reveal run');
      if (node) await reveal(vscode.Uri.file(node.run.runFolder));
    },

    async 'rerank.deleteRun'(...args) {
      const nodes = runsOfRows(args) ?? [await pickRun(search, 'Delete run')];
      const runs = nodes.flatMap((node) => node?.run ?? []);
      if (runs.length > 0) await deleteRuns(server, panels, runs).finally(() => void view.refresh());
    },
  };
}

type PickOptions = [title: string, isEligible?: Parameters<typeof pickRun>[2]];

function isReadableLanguage({ kind, damage }: RunEntry): boolean {
  return kind === 'language' && !damage;
}

function hasLanguageRecord(run: RunEntry): boolean {
  return isReadableLanguage(run) && !run.isOriginal;
}

function runFolderOf({ fsPath }: vscode.Uri): string {
  return path.basename(fsPath) === 'run.json' ? path.dirname(fsPath) : fsPath;
}

async function reveal(folder: vscode.Uri): Promise<void> {
  if (vscode.workspace.getWorkspaceFolder(folder)) await vscode.commands.executeCommand('revealInExplorer', folder);
  else if (!vscode.env.remoteName) await vscode.commands.executeCommand('revealFileInOS', folder);
  else
    showWarning(`This run is outside the workspace, in ${folder.fsPath}`, {
      'Copy Path': () => vscode.env.clipboard.writeText(folder.fsPath),
    });
}
