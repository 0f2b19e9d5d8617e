import * as vscode from 'vscode';
import { messageOf } from '../../../server/src/protocol/message-of';
import type { RunEntry } from '../../../server/src/protocol/run-list';
import { withoutLinks } from '../feedback/plain-text';
import type { ResultsPanels } from '../results/results-panels';
import type { Server } from '../server/server';
import { formatRunName } from './describe-run';

const MAX_LISTED_RUNS = 8;

/** **Rerank: Delete run**. Asks first, and deletes only what the runs wrote. */
export async function deleteRuns(server: Server, panels: ResultsPanels, runs: RunEntry[]): Promise<void> {
  // A remote window has no trash.
  let useTrash = !vscode.env.remoteName && vscode.workspace.getConfiguration('files').get('enableTrash') !== false;
  const question = runs.length === 1 ? 'Delete this run?' : `Delete these ${runs.length} runs?`;
  const names = runs.slice(0, MAX_LISTED_RUNS).map(formatRunName);
  if (runs.length > MAX_LISTED_RUNS) names.push(`and ${runs.length - MAX_LISTED_RUNS} more`);
  const detail = `${names.join('\n')}\n\nAny files of your own in a run's folder are kept.`;
  if (!(await confirm(question, detail, useTrash ? 'Move to Trash' : 'Delete Permanently'))) return;

  for (const run of runs) {
    for (const target of await fetchDeletablePaths(server, run)) {
      const remove = (): Thenable<void> =>
        vscode.workspace.fs.delete(vscode.Uri.file(target), { recursive: true, useTrash });
      try {
        await remove();
      } catch (error) {
        if (!useTrash) throw error;
        if (!(await confirm('This run cannot be moved to the trash.', messageOf(error), 'Delete Permanently'))) return;
        useTrash = false;
        await remove();
      }
    }
    panels.close(run.runFolder);
  }
}

/** Throws if a training replaced the run while the confirmation dialog was open. */
async function fetchDeletablePaths(server: Server, run: RunEntry): Promise<string[]> {
  const { runFolder, finished } = run;
  const currentRuns = await server.request('rerank/runs', { folders: [runFolder] });
  if (currentRuns.some((other) => other.runFolder === runFolder && other.finished !== finished))
    throw new Error(`${formatRunName(run)} was not deleted: a newer run has replaced it.`);
  return server.request('rerank/deletablePaths', { runFolder });
}

async function confirm(question: string, detail: string, action: string): Promise<boolean> {
  const options = { modal: true, detail: withoutLinks(detail) };
  return (await vscode.window.showWarningMessage(question, options, action)) === action;
}
