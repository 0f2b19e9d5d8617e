import path from 'node:path';
import {
  DidChangeWatchedFilesNotification,
  Emitter,
  FileChangeType,
  type Connection,
  type Disposable,
  type FileEvent,
  type GlobPattern,
} from 'vscode-languageserver/node';
import type { FileAccess } from '../../languages/file-access';
import { disk } from '../../project/disk';
import { editorWatchesFiles, FolderWatcher } from './folder-watcher';
import { pathOf, uriOf } from './uris';
import type { Workspace } from './workspace';

/** Records which files and folders each document's check accessed, and reports changes to them. */
export class DiskWatcher {
  private readonly affected = new Emitter<string>();
  /** Fires with the URI of a document whose check may now give another result. */
  readonly onDidAffect = this.affected.event;
  /** Keyed by document URI: the folders that its check accessed, and all their ancestors. */
  private readonly foldersSeen = new Map<string, Set<string>>();
  private readonly filesRead = new Map<string, Set<string>>();
  private readonly registrations = new Map<string, Promise<Disposable>>();
  private readonly ownWatcher: FolderWatcher;

  constructor(
    private readonly connection: Connection,
    private readonly workspace: Workspace,
  ) {
    workspace.onDidChangeDisk((changes) => this.handleChanges(changes));
    this.ownWatcher = new FolderWatcher(connection, (changes) => this.handleChanges(changes));
  }

  handleTextChange(file: string): void {
    for (const [uri, files] of this.filesRead) if (files.has(normalizePath(file))) this.affected.fire(uri);
  }

  track<Result>(uri: string, files: FileAccess, check: (files: FileAccess) => Result): Result {
    const folders = new Set<string>();
    const read = new Set<string>();
    const addWithAncestors = (folder: string): void => {
      for (let at = folder; !folders.has(at); at = path.dirname(at)) folders.add(at);
    };
    const result = check({
      ...files,
      kindOf(target) {
        addWithAncestors(path.dirname(target));
        return files.kindOf(target);
      },
      namesIn(folder) {
        addWithAncestors(folder);
        return files.namesIn(folder);
      },
      textOf(file) {
        addWithAncestors(path.dirname(file));
        read.add(normalizePath(file));
        return files.textOf(file);
      },
      lookAt(request) {
        for (const file of [...request.paths, ...(request.texts ?? [])]) read.add(normalizePath(file));
        return files.lookAt?.(request);
      },
      rolesWithReaders: (...question) => files.rolesWithReaders?.(...question) ?? [],
      traitsOf(file) {
        read.add(normalizePath(file));
        return files.traitsOf?.(file) ?? [];
      },
    });
    this.foldersSeen.set(uri, folders);
    this.filesRead.set(uri, read);
    this.updateWatches();
    return result;
  }

  forget(uri: string): void {
    this.filesRead.delete(uri);
    this.foldersSeen.delete(uri);
    this.updateWatches();
  }

  private handleChanges(changes: FileEvent[]): void {
    for (const change of changes) this.handleTextChange(pathOf(change));
    const parents = changes
      .filter(({ type }) => type !== FileChangeType.Changed)
      .map((change) => normalizePath(path.dirname(pathOf(change))));
    for (const [uri, folders] of this.foldersSeen) {
      const seen = new Set([...folders].map(normalizePath));
      if (parents.some((parent) => seen.has(parent))) this.affected.fire(uri);
    }
  }

  private updateWatches(): void {
    const folders = [...this.foldersSeen.values()].flatMap((each) => [...each]);
    if (editorWatchesFiles(this.workspace.capabilities)) this.updateRegistrations(folders);
    else this.ownWatcher.watchOnly(new Set(folders));
  }

  private updateRegistrations(folders: string[]): void {
    const wanted = new Map(this.wantedPatterns(folders).map((pattern) => [JSON.stringify(pattern), pattern]));
    for (const [key, registration] of this.registrations) {
      if (wanted.has(key)) continue;
      this.registrations.delete(key);
      void registration.then((each) => each.dispose());
    }
    for (const [key, globPattern] of wanted) {
      if (this.registrations.has(key)) continue;
      const watchers = [{ globPattern }];
      this.registrations.set(
        key,
        this.connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }),
      );
    }
  }

  /** The editor already watches the workspace. Folders outside it are watched non-recursively. */
  private wantedPatterns(seen: string[]): GlobPattern[] {
    if (this.foldersSeen.size === 0) return [];
    const folders = this.workspace.capabilities.workspace?.didChangeWatchedFiles?.relativePatternSupport ? seen : [];
    const outside = folders.filter((folder) => !this.workspace.folderOf(folder) && disk.kindOf(folder) === 'folder');
    return ['**/*', ...outside.map((folder) => ({ baseUri: uriOf(folder), pattern: '*' }))];
  }
}

/** Folds case, because some file systems ignore it. A false match only costs an extra check. */
function normalizePath(folder: string): string {
  return folder.normalize().toLowerCase();
}
