import fs from 'node:fs';
import path from 'node:path';
import { FileChangeType, type ClientCapabilities, type Connection, type FileEvent } from 'vscode-languageserver/node';
import { isSkippedFolder, isWithin } from '../../base/files/walk';
import { disk } from '../../project/disk';
import { uriOf } from './uris';

/** Changes within this interval are reported together. */
const REPORT_DELAY_MS = 50;

export function editorWatchesFiles({ workspace }: ClientCapabilities): boolean {
  return workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
}

/**
 * Reports changes on disk for editors that do not, such as Neovim on Linux. It uses one watch per folder. Node's
 * recursive mode uses one per file, and a corpus may have a million files.
 */
export class FolderWatcher {
  private readonly watchers = new Map<string, fs.FSWatcher>();
  private readonly pending = new Map<string, FileChangeType>();
  private hasWarned = false;

  constructor(
    private readonly connection: Connection,
    private readonly onChanges: (changes: FileEvent[]) => void,
  ) {}

  /** Watches exactly these folders, non-recursively. Folders that do not exist are skipped. */
  watchOnly(folders: ReadonlySet<string>): void {
    this.unwatch((folder) => !folders.has(folder));
    for (const folder of folders) this.watch(folder);
  }

  /** Also watches `folder` and those of its current subfolders that may contain sources. */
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
        this.recordEvent(event, path.join(folder, name ?? '')),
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

  private recordEvent(event: fs.WatchEventType, target: string): void {
    if (this.pending.size === 0) setTimeout(() => this.report(), REPORT_DELAY_MS).unref();
    if (event === 'rename') {
      this.pending.set(target, disk.kindOf(target) ? FileChangeType.Created : FileChangeType.Deleted);
      // A watch follows the old folder, not its name, so drop it. The listener adds a watch for the new folder.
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
