import path from 'node:path';
import { inspect } from 'node:util';
import {
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  Emitter,
  FileChangeType,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type Event,
  type FileEvent,
  type TextDocuments,
} from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { isSkippedFolder, isWithin } from '../../base/files/walk';
import type { Catalog } from '../../factory/injection/component';
import type { Registry } from '../../factory/registry';
import type { InfactWorkspace } from '../../languages/infact/editing/analyser';
import { infactLanguageId } from '../../languages/infact/syntax/source-file';
import { isFactoryFile } from '../../project/authored-types';
import { expectedVariables } from '../../project/expected-variables';
import { isIndexedFile, isTypeScriptFile, mayBeInfactFile, SourceIndex } from '../../project/source-index';
import { editorWatchesFiles, FolderWatcher } from './folder-watcher';
import { isFileUri, pathOf } from './uris';

/** The part of `Workspace` that `WorkspaceSources` needs. */
interface Editor {
  readonly documents: TextDocuments<TextDocument>;
  readonly capabilities: ClientCapabilities;
  readonly folders: readonly string[];
  readonly onDidChangeFolders: Event<void>;
  readonly onDidChangeDisk: Event<FileEvent[]>;
  documentOf(file: string): TextDocument | undefined;
}

/** Keeps an index of the workspace's sources up to date in the background. Starts when a file that needs it opens. */
export class WorkspaceSources implements InfactWorkspace {
  readonly expectedVariables = expectedVariables;
  private readonly changed = new Emitter<'types' | 'text'>();
  /** Fires after a change is indexed: with `text` if only InFact files changed, and otherwise with `types`. */
  readonly onDidChange = this.changed.event;
  private readonly index = new SourceIndex((file) => this.editor.documentOf(file)?.getText());
  private scannedFolders: readonly string[] | undefined;
  /** Only for an editor that reports no changes on disk. */
  private ownWatcher: FolderWatcher | undefined;
  private pendingScans = 0;
  private queue = Promise.resolve();

  constructor(
    private readonly connection: Connection,
    private readonly editor: Editor,
  ) {
    editor.documents.onDidOpen(({ document }) => {
      const needsIndex = document.languageId === infactLanguageId || isFactoryFile(document.uri);
      if (needsIndex && this.scannedFolders === undefined) this.start();
    });
    connection.onInitialized(() => this.registerTextSync('typescript'));
    for (const onEvent of [editor.documents.onDidChangeContent, editor.documents.onDidClose]) {
      onEvent(({ document: { uri } }) => this.handleChanges([{ uri, type: FileChangeType.Changed }]));
    }
    editor.onDidChangeDisk((changes) => this.handleChanges(changes));
    editor.onDidChangeFolders(() => this.scannedFolders && this.scan());
  }

  get registry(): Registry {
    return this.index.registry;
  }

  get catalog(): Catalog | undefined {
    return this.index.catalog;
  }

  get infactFiles(): ReadonlyMap<string, string> {
    return this.index.infactFiles;
  }

  get isScanning(): boolean {
    return this.pendingScans > 0;
  }

  /** Resolves when all changes reported so far are indexed. */
  whenIndexed(): Promise<void> {
    return this.queue;
  }

  /** Waits for indexing and returns the registry. Starts indexing if no open file has done so. */
  async readRegistry(): Promise<Registry> {
    if (this.scannedFolders === undefined) this.start();
    await this.whenIndexed();
    return this.registry;
  }

  private start(): void {
    if (!editorWatchesFiles(this.editor.capabilities)) {
      this.ownWatcher = new FolderWatcher(this.connection, (changes) => this.handleChanges(changes));
    }
    this.scan();
    this.registerTextSync('c', 'cpp');
  }

  /** Registers for text sync only. Listing these among our languages would also make us their formatter. */
  private registerTextSync(...languages: string[]): void {
    if (!this.editor.capabilities.textDocument?.synchronization?.dynamicRegistration) return;
    const documentSelector = languages.map((language) => ({ scheme: 'file', language }));
    const { client } = this.connection;
    void client.register(DidChangeTextDocumentNotification.type, {
      documentSelector,
      syncKind: TextDocumentSyncKind.Incremental,
    });
    void client.register(DidCloseTextDocumentNotification.type, { documentSelector });
    void client.register(DidOpenTextDocumentNotification.type, { documentSelector });
  }

  private scan(): void {
    const before = this.scannedFolders ?? [];
    const folders = (this.scannedFolders = this.editor.folders);
    this.pendingScans++;
    this.enqueue(async () => {
      try {
        for (const folder of before) this.index.remove(folder);
        this.ownWatcher?.watchOnly(new Set());
        for (const folder of folders) await this.refresh(folder);
      } finally {
        this.pendingScans--;
        this.changed.fire('types');
      }
    });
  }

  private handleChanges(changes: readonly FileEvent[]): void {
    // Ignore `Changed` events for folders, which fire whenever something inside them changes.
    const relevant = changes.filter(
      ({ uri, type }) => type !== FileChangeType.Changed || isIndexedFile(pathOf({ uri })) || isTypeScriptFile(uri),
    );
    const targets = relevant
      .filter(({ uri }) => isFileUri(uri))
      .map(pathOf)
      .filter((target) => this.covers(target));
    if (targets.length === 0) return;
    this.enqueue(async () => {
      const affected = [];
      for (const target of new Set(targets)) if (await this.refresh(target)) affected.push(target);
      if (affected.length > 0) this.changed.fire(affected.every(mayBeInfactFile) ? 'text' : 'types');
    });
  }

  /** Starts watching before indexing, so that no change between the two steps is missed. */
  private async refresh(target: string): Promise<boolean> {
    await this.ownWatcher?.watchTree(target);
    return this.index.refresh(target);
  }

  private covers(target: string): boolean {
    return (this.scannedFolders ?? []).some(
      (folder) => isWithin(target, folder) && !path.relative(folder, target).split(path.sep).some(isSkippedFolder),
    );
  }

  /** Runs tasks one at a time, so that an earlier scan cannot overwrite a later change. */
  private enqueue(task: () => Promise<void>): void {
    this.queue = this.queue.then(task).catch((error: unknown) => this.connection.console.error(inspect(error)));
  }
}
