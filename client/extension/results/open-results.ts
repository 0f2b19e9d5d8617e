import path from 'node:path';
import * as vscode from 'vscode';
import type { RunEntry } from '../../../server/src/protocol/run-list';
import { withoutIcons } from '../feedback/plain-text';
import { latestRuns } from '../run-search/latest-runs';
import type { RunSearch } from '../run-search/run-search';
import type { Server } from '../server/server';
import type { ResultsPanels } from './results-panels';

/** **Rerank: Open results**. `resource` is a run folder, or a file that identifies one, such as `run.json`. */
export async function openResults(
  { server, search }: { server: Server; search: RunSearch },
  panels: ResultsPanels,
  resource?: vscode.Uri,
): Promise<void> {
  const chosen = resource?.fsPath ?? (await chooseRun(search));
  if (chosen === undefined) return;
  const runFolder = [runFile, ...originalFiles].includes(path.basename(chosen)) ? path.dirname(chosen) : chosen;
  // Throws the server's error if the folder has no run, so that no empty panel opens.
  await server.request('rerank/run', { runFolder });
  panels.show(runFolder);
}

const runFile = 'run.json';
/** The files that the original script writes instead of `run.json`. */
const originalFiles = ['test.rankcompare', 'test.reranked.scored', 'test.scores'];

interface RunItem extends vscode.QuickPickItem {
  runFolder?: string;
}

async function chooseRun(search: RunSearch): Promise<string | undefined> {
  const browse: RunItem = {
    label: '$(folder-opened) Browse…',
    description: 'a run folder elsewhere',
    alwaysShow: true,
  };
  const items = findRuns(search).then((runs) => [...runs, browse]);
  const picked = await vscode.window.showQuickPick(items, { title: 'Open results', placeHolder: 'Choose a run' });
  if (picked !== browse) return picked?.runFolder;

  const folders = await vscode.window.showOpenDialog({
    title: 'Choose a run folder',
    canSelectFiles: false,
    canSelectFolders: true,
  });
  return folders?.[0].fsPath;
}

async function findRuns(search: RunSearch): Promise<RunItem[]> {
  const [runs, outputs] = await Promise.all([search.find(), findOriginalOutputs()]);
  const ours = latestRuns(runs).map((run) => createRunItem(run.runFolder, summarizeRun(run)));
  // The original script's folders are read only when chosen, because their files can be very large.
  const originals = outputs
    .filter((folder) => !runs.some(({ runFolder }) => runFolder === folder))
    .map((folder) => createRunItem(folder, 'written by the original script'));
  return [...ours, ...originals];
}

async function findOriginalOutputs(): Promise<string[]> {
  const files = await vscode.workspace.findFiles(`**/{${originalFiles.join(',')}}`, '{**/node_modules/**,**/.*/**}');
  return [...new Set(files.map(({ fsPath }) => path.dirname(fsPath)))].sort();
}

function createRunItem(runFolder: string, description: string): RunItem {
  const label = withoutIcons(vscode.workspace.asRelativePath(runFolder));
  return { runFolder, label, description: withoutIcons(description) };
}

function summarizeRun({ name, scores, losses }: RunEntry): string {
  if (losses) return `devtest loss ${losses.devtestLoss.toFixed(4)}`;
  return scores ? `test top-1 ${(scores.top1 * 100).toFixed(1)}%` : name;
}
