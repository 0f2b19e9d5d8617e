import { isDeepStrictEqual } from 'node:util';
import * as vscode from 'vscode';
import { messageOf } from '../../../server/src/protocol/message-of';
import { withoutLinks } from '../feedback/plain-text';
import type { RunSearch } from '../run-search/run-search';
import type { Activities } from '../training/activities';
import { arrangeRuns, type GroupNode } from './run-nodes';
import { createTreeItem, type TreeNode } from './tree-items';

/** The delay before rereading the runs, so that a burst of file changes causes one refresh. */
const DEBOUNCE_MS = 400;
const MINUTE = 60_000;

/** The tree of runs. VS Code requests rows only while the view is visible, so a hidden view reads nothing. */
export class RunsView implements vscode.TreeDataProvider<TreeNode>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<TreeNode | undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  readonly getTreeItem = createTreeItem;
  private readonly view: vscode.TreeView<TreeNode>;
  private readonly listeners: vscode.Disposable;
  /** Keeps relative times such as "5 min. ago" up to date. */
  private readonly clock = setInterval(() => this.changed.fire(undefined), MINUTE);
  private groups: Promise<GroupNode[]> | undefined;
  private renderedNodes: TreeNode[] = [];
  private debounceTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly search: RunSearch,
    private readonly activities: Activities,
  ) {
    this.view = vscode.window.createTreeView('rerank.runs', { treeDataProvider: this, canSelectMany: true });
    this.listeners = vscode.Disposable.from(
      search.onDidChange(() => (this.debounceTimer ??= setTimeout(() => void this.refresh(), DEBOUNCE_MS))),
      activities.onDidChange((activity) => (activity ? this.changed.fire(activity) : void this.refresh())),
    );
  }

  async getChildren(parent?: TreeNode): Promise<TreeNode[]> {
    if (parent) return parent.kind === 'group' ? [...parent.children] : [];
    const groups = await (this.groups ??= this.read());
    return (this.renderedNodes = [...this.activities.all, ...groups]);
  }

  /** Rereads the runs, and redraws only if they changed: a redraw loses clicks and closes tooltips. */
  async refresh(): Promise<void> {
    clearTimeout(this.debounceTimer);
    this.debounceTimer = undefined;
    this.groups = this.view.visible ? this.read() : undefined;
    const groups = await this.groups;
    if (!groups || !isDeepStrictEqual([...this.activities.all, ...groups], this.renderedNodes))
      this.changed.fire(undefined);
  }

  dispose(): void {
    clearInterval(this.clock);
    clearTimeout(this.debounceTimer);
    this.listeners.dispose();
    this.view.dispose();
  }

  private async read(): Promise<GroupNode[]> {
    try {
      const runs = await this.search.find();
      this.view.message = undefined;
      // Enables the "no runs" welcome text, which must not appear before the runs have been read.
      await vscode.commands.executeCommand('setContext', 'rerank.runsAreRead', true);
      return arrangeRuns(runs);
    } catch (error) {
      this.view.message = withoutLinks(`The runs cannot be read: ${messageOf(error)}`);
      return [];
    }
  }
}
