import path from 'node:path';
import * as vscode from 'vscode';
import type { Run } from '../../../server/src/messages/run-queries';
import { withoutIcons } from '../feedback/plain-text';
import type { Server } from '../server/server';
import { titleOf } from './title';
import type { ResultsPanels } from './results-panels';

/** **Rerank: Open results**. The resource is a run folder, or the file that marks it as one. */
export async function openResults(server: Server, panels: ResultsPanels, resource?: vscode.Uri): Promise<void> {
  const chosen = resource?.fsPath ?? (await chooseRun(server));
  if (chosen === undefined) return;
  const runFolder = [runFile, ...originalFiles].includes(path.basename(chosen)) ? path.dirname(chosen) : chosen;
  // Fails, with the server's reason, before a panel opens on a folder that holds no run.
  await server.request('rerank/run', { runFolder });
  panels.show(runFolder);
}

const runFile = 'run.json';
/** What the original script writes in its place. */
const originalFiles = ['test.rankcompare', 'test.reranked.scored', 'test.scores'];

interface RunItem extends vscode.QuickPickItem {
  runFolder?: string;
}

async function chooseRun(server: Server): Promise<string | undefined> {
  const browse: RunItem = {
    label: '$(folder-opened) Browse…',
    description: 'a run folder elsewhere',
    alwaysShow: true,
  };
  const items = findRuns(server).then((runs) => [...runs, browse]);
  const picked = await vscode.window.showQuickPick(items, { title: 'Open results', placeHolder: 'Choose a run' });
  if (picked !== browse) return picked?.runFolder;

  const folders = await vscode.window.showOpenDialog({
    title: 'Choose a run folder',
    canSelectFiles: false,
    canSelectFolders: true,
  });
  return folders?.[0].fsPath;
}

/** Other tools write a `run.json` too; ours are those that the server can read. */
async function findRuns(server: Server): Promise<RunItem[]> {
  const [folders, outputs] = await Promise.all([foldersWith([runFile]), foldersWith(originalFiles)]);
  const runs = await Promise.allSettled(folders.map((runFolder) => describeRun(server, runFolder)));
  // These are not read until one is chosen, since their files can be very large.
  const originals = outputs
    .filter((folder) => !folders.includes(folder))
    .map((runFolder) => ({ runFolder, label: labelOf(runFolder), description: 'written by the original script' }));
  return [...runs.filter((run) => run.status === 'fulfilled').map((run) => run.value), ...originals];
}

/** Hidden folders are left out: they hold earlier runs, and unfinished ones. */
async function foldersWith(names: string[]): Promise<string[]> {
  const files = await vscode.workspace.findFiles(`**/{${names.join(',')}}`, '{**/node_modules/**,**/.*/**}');
  return [...new Set(files.map(({ fsPath }) => path.dirname(fsPath)))].sort();
}

function labelOf(runFolder: string): string {
  return withoutIcons(vscode.workspace.asRelativePath(runFolder));
}

async function describeRun(server: Server, runFolder: string): Promise<RunItem> {
  return {
    runFolder,
    label: labelOf(runFolder),
    description: headlineOf(await server.request('rerank/run', { runFolder })),
  };
}

function headlineOf(run: Run): string | undefined {
  const { kind, summary } = run;
  if (kind === 'experiment') return withoutIcons(titleOf(run));
  if (kind === 'reranking') return `devtest loss ${summary.epochs[summary.bestEpoch].devtestLoss.toFixed(4)}`;
  return summary.test.model ? `test top-1 ${(summary.test.model.top1 * 100).toFixed(1)}%` : undefined;
}
