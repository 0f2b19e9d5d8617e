import path from 'node:path';
import * as vscode from 'vscode';
import type { RunEntry } from '../../../server/src/protocol/run-list';
import { resolveFolder } from '../configs/training-options';
import type { Server } from '../server/server';

const STATE_KEY = 'outputFolders';

/** Matches paths that never contain runs: inside `node_modules`, or a hidden folder other than `.rerank-history`. */
const IGNORED_PATH = /(^|\/)(\.(?!rerank-history\/)[^/]+|node_modules)\//;

/** Finds runs in the workspace and in output folders outside it. Fires `onDidChange` when they may have changed. */
export class RunSearch implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly found = new vscode.EventEmitter<RunEntry[]>();
  readonly onDidFind = this.found.event;
  private watchers: vscode.Disposable | undefined;
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.onDidChangeWorkspaceFolders(() => this.resetWatchers()),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('rerank.outputFolder')) this.resetWatchers();
    }),
    // Watchers miss paths in `files.watcherExclude`, and files that another machine writes to a shared disk.
    vscode.window.onDidChangeWindowState(({ focused }) => focused && this.changed.fire()),
  );

  constructor(
    private readonly server: Server,
    private readonly workspaceState: vscode.Memento,
  ) {}

  async find(): Promise<RunEntry[]> {
    const folders = this.folders();
    this.watchers ??= vscode.Disposable.from(...folders.map((folder) => this.watch(folder)));
    const runs = await this.server.request('rerank/runs', { folders });
    this.found.fire(runs);
    return runs;
  }

  /** Adds this run's output folder to future searches, if it is outside the workspace. */
  async include(runFolder: string): Promise<void> {
    if (!isOutsideWorkspace(runFolder)) return;
    const runs = await this.server.request('rerank/runs', { folders: [runFolder] });
    const folders = new Set([...this.savedFolders(), ...runs.map(({ outputFolder }) => outputFolder)]);
    await this.workspaceState.update(STATE_KEY, [...folders]);
    this.resetWatchers();
  }

  dispose(): void {
    this.watchers?.dispose();
    this.listeners.dispose();
    this.changed.dispose();
    this.found.dispose();
  }

  private folders(): string[] {
    // Skip virtual workspace folders: their `fsPath` is not a real path.
    const roots = (vscode.workspace.workspaceFolders ?? [])
      .map(({ uri }) => uri)
      .filter(({ scheme }) => scheme === 'file');
    const configured = roots.map((root) =>
      resolveFolder(root.fsPath, String(vscode.workspace.getConfiguration('rerank', root).get('outputFolder'))),
    );
    return [
      ...new Set([
        ...roots.map(({ fsPath }) => fsPath),
        ...configured.filter(isOutsideWorkspace),
        ...this.savedFolders(),
      ]),
    ];
  }

  private savedFolders(): string[] {
    return this.workspaceState.get(STATE_KEY, []);
  }

  /** Watches everything, because a run appears by a folder rename, which a watcher of `run.json` would miss. */
  private watch(folder: string): vscode.Disposable {
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '**'));
    const notify = ({ fsPath }: vscode.Uri): void => {
      if (!IGNORED_PATH.test(path.relative(folder, fsPath).replaceAll(path.sep, '/'))) this.changed.fire();
    };
    watcher.onDidCreate(notify);
    watcher.onDidDelete(notify);
    watcher.onDidChange((uri) => path.basename(uri.fsPath) === 'run.json' && notify(uri));
    return watcher;
  }

  private resetWatchers(): void {
    this.watchers?.dispose();
    this.watchers = undefined;
    this.changed.fire();
  }
}

function isOutsideWorkspace(folder: string): boolean {
  return vscode.workspace.getWorkspaceFolder(vscode.Uri.file(folder)) === undefined;
}
