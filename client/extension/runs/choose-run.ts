import * as vscode from 'vscode';
import type { RunEntry } from '../../../server/src/protocol/run-list';
import { showWarning } from '../feedback/notifications';
import { withoutIcons } from '../feedback/plain-text';
import type { RunSearch } from '../run-search/run-search';
import { describeResult, formatRunName } from './describe-run';
import { arrangeRuns, runsBelow, type RunNode } from './run-nodes';
import type { TreeNode } from './tree-items';

/**
 * The arguments that the Runs view passes to a command: the clicked row, and all selected rows if there are several.
 */
export type ViewArguments = [row?: unknown, selection?: unknown];

/** Returns the runs of the clicked row, then those of the selected rows. Undefined if no row was passed. */
export function runsOfRows([row, selection]: ViewArguments): RunNode[] | undefined {
  if (typeof row !== 'object' || row === null || !('kind' in row)) return undefined;
  const rows = [row, ...(Array.isArray(selection) ? (selection as unknown[]) : [])] as TreeNode[];
  return [...new Set(rows.flatMap((each) => (each.kind === 'activity' ? [] : runsBelow(each))))];
}

/** Asks the user for a run. Used when a command starts from the command palette. */
export async function pickRun(
  search: RunSearch,
  title: string,
  isEligible: (run: RunEntry, previous?: RunEntry) => unknown = () => true,
): Promise<RunNode | undefined> {
  const nodes = arrangeRuns(await search.find()).flatMap(runsBelow);
  const items = nodes
    .filter(({ run, previous }) => isEligible(run, previous))
    .map((node) => ({
      node,
      label: withoutIcons(formatRunName(node.run)),
      description: node.run.kind === 'language' ? describeResult(node, Date.now()).label : undefined,
      detail: withoutIcons(vscode.workspace.asRelativePath(node.run.runFolder)),
    }));
  if (items.length > 0) return (await vscode.window.showQuickPick(items, { title, placeHolder: 'Choose a run' }))?.node;
  showWarning(`${title}: there is no run that this applies to yet.`, {
    'Train Language': () => vscode.commands.executeCommand('rerank.trainLanguage'),
  });
  return undefined;
}
