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
import { isIndexedFile, isInfactFile, isTypeScriptFile, SourceIndex } from '../../project/source-index';
import { editorWatchesFiles, FolderWatcher } from './folder-watcher';
import { isFileUri, pathOf } from './uris';

/** The part of the workspace that this needs. */
interface Editor {
  readonly documents: TextDocuments<TextDocument>;
  readonly capabilities: ClientCapabilities;
  readonly folders: readonly string[];
  readonly onDidChangeFolders: Event<void>;
  readonly onDidChangeDisk: Event<FileEvent[]>;
  documentOf(file: string): TextDocument | undefined;
}

/** Keeps an index of the workspace's sources up to date, in the background, from the first file that needs it on. */
export class WorkspaceSources implements InfactWorkspace {
  readonly expectedVariables = expectedVariables;
  private readonly changed = new Emitter<'types' | 'text'>();
  /** Fires once a change is read: `text` if it is only that of an InFact file. */
  readonly onDidChange = this.changed.event;
  private readonly index = new SourceIndex((file) => this.editor.documentOf(file)?.getText());
  private scanned: readonly string[] | undefined;
  /** Only for an editor that reports no changes on disk. */
  private ownWatcher: FolderWatcher | undefined;
  private scans = 0;
  private work = Promise.resolve();

  constructor(
    private readonly connection: Connection,
    private readonly editor: Editor,
  ) {
    editor.documents.onDidOpen(({ document }) => {
      const needsIndex = document.languageId === infactLanguageId || isFactoryFile(document.uri);
      if (needsIndex && this.scanned === undefined) this.start();
    });
    connection.onInitialized(() => this.askForText('typescript'));
    for (const onEvent of [editor.documents.onDidChangeContent, editor.documents.onDidClose]) {
      onEvent(({ document: { uri } }) => this.follow([{ uri, type: FileChangeType.Changed }]));
    }
    editor.onDidChangeDisk((changes) => this.follow(changes));
    editor.onDidChangeFolders(() => this.scanned && this.scan());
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
    return this.scans > 0;
  }

  /** Resolves once all that is known to have changed is read. */
  whenRead(): Promise<void> {
    return this.work;
  }

  /** The registry once all is read, even if no file that needs it is open. */
  async readRegistry(): Promise<Registry> {
    if (this.scanned === undefined) this.start();
    await this.whenRead();
    return this.registry;
  }

  private start(): void {
    if (!editorWatchesFiles(this.editor.capabilities)) {
      this.ownWatcher = new FolderWatcher(this.connection, (changes) => this.follow(changes));
    }
    this.scan();
    this.askForText('c', 'cpp');
  }

  /** Only their text: to list them among our languages would make us their formatter, too. */
  private askForText(...languages: string[]): void {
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
    const before = this.scanned ?? [];
    const folders = (this.scanned = this.editor.folders);
    this.scans++;
    this.enqueue(async () => {
      try {
        for (const folder of before) this.index.remove(folder);
        this.ownWatcher?.watchOnly(new Set());
        for (const folder of folders) await this.refresh(folder);
      } finally {
        this.scans--;
        this.changed.fire('types');
      }
    });
  }

  private follow(changes: readonly FileEvent[]): void {
    // A folder also "changes" when something in it does.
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
      if (affected.length > 0) this.changed.fire(affected.every(isInfactFile) ? 'text' : 'types');
    });
  }

  /** Watches first, so that no change falls between the two. */
  private async refresh(target: string): Promise<boolean> {
    await this.ownWatcher?.watchTree(target);
    return this.index.refresh(target);
  }

  private covers(target: string): boolean {
    return (this.scanned ?? []).some(
      (folder) => isWithin(target, folder) && !path.relative(folder, target).split(path.sep).some(isSkippedFolder),
    );
  }

  /** In turn, so that a change is never overwritten by a scan that began before it. */
  private enqueue(task: () => Promise<void>): void {
    this.work = this.work.then(task).catch((error: unknown) => this.connection.console.error(inspect(error)));
  }
}
