import fs from 'node:fs';
import path from 'node:path';
import { FileChangeType, type ClientCapabilities, type Connection, type FileEvent } from 'vscode-languageserver/node';
import { isSkippedFolder, isWithin } from '../../base/files/walk';
import { disk } from '../../project/disk';
import { uriOf } from './uris';

/** Changes that come within this many milliseconds are reported together. */
const delay = 50;

export function editorWatchesFiles({ workspace }: ClientCapabilities): boolean {
  return workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
}

/**
 * Reports changes on disk as an editor would, for one that does not, such as Neovim on Linux. It takes one watch a
 * folder, where Node's recursive mode takes one a file, of which a corpus may have a million.
 */
export class FolderWatcher {
  private readonly watchers = new Map<string, fs.FSWatcher>();
  private readonly pending = new Map<string, FileChangeType>();
  private hasWarned = false;

  constructor(
    private readonly connection: Connection,
    private readonly onChanges: (changes: FileEvent[]) => void,
  ) {}

  /** Each without the tree below it. One that does not exist is passed over. */
  watchOnly(folders: ReadonlySet<string>): void {
    this.unwatch((folder) => !folders.has(folder));
    for (const folder of folders) this.watch(folder);
  }

  /** Adds the folders below `folder` that may hold sources, as they are now. */
  async watchTree(folder: string): Promise<void> {
    if (!this.watch(folder)) return;
    for (const entry of await fs.promises.readdir(folder, { withFileTypes: true }).catch(() => [])) {
      if (entry.isDirectory() && !isSkippedFolder(entry.name)) await this.watchTree(path.join(folder, entry.name));
    }
  }

  private watch(folder: string): boolean {
    if (this.watchers.has(folder)) return true;
    if (disk.kindOf(folder) !== 'folder') return false;
    try {
      const watcher = fs.watch(folder, { persistent: false }, (event, name) =>
        this.note(event, path.join(folder, name ?? '')),
      );
      watcher.on('error', () => this.unwatch((each) => each === folder));
      this.watchers.set(folder, watcher);
      return true;
    } catch (error) {
      if (!this.hasWarned) this.connection.console.warn(`Some changes on disk will be missed. ${String(error)}`);
      this.hasWarned = true;
      return false;
    }
  }

  private unwatch(isUnwanted: (folder: string) => boolean): void {
    for (const [folder, watcher] of this.watchers) {
      if (!isUnwanted(folder)) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
  }

  private note(event: fs.WatchEventType, target: string): void {
    if (this.pending.size === 0) setTimeout(() => this.report(), delay).unref();
    if (event === 'rename') {
      this.pending.set(target, disk.kindOf(target) ? FileChangeType.Created : FileChangeType.Deleted);
      // A watch stays with the folder that had this name. Whoever hears of the change asks for the new one.
      if (this.watchers.has(target)) this.unwatch((folder) => isWithin(folder, target));
    } else if (!this.pending.has(target)) {
      this.pending.set(target, FileChangeType.Changed);
    }
  }

  private report(): void {
    const changes = [...this.pending].map(([target, type]) => ({ uri: uriOf(target), type }));
    this.pending.clear();
    this.onChanges(changes);
  }
}
