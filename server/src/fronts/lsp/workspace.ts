import path from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  type ClientCapabilities,
  type Command,
  type Connection,
  DidChangeWorkspaceFoldersNotification,
  Emitter,
  type FileEvent,
  type InitializeParams,
  type TextDocumentPositionParams,
  TextDocuments,
} from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import { isWithin } from '../../base/files/walk';
import { configLanguageId } from '../../languages/config/service';
import type { FileAccess } from '../../languages/file-access';
import { isInfactText } from '../../languages/infact/syntax/recognise';
import { infactLanguageId } from '../../languages/infact/syntax/source-file';
import type { LanguageService, Source } from '../../languages/language-service';
import { disk } from '../../project/disk';
import { rolesWithReaders } from '../../project/spec-readers';
import { QuickLooks } from './quick-looks';
import { createServices } from './services';
import { isFileUri, pathOf, pathsOnDisk } from './uris';
import { WorkspaceSources } from './workspace-sources';

export interface OpenSource {
  service: LanguageService;
  source: Source;
}

/** What the editor has open: its folders and its documents. */
export class Workspace {
  readonly documents = new TextDocuments<TextDocument>({
    // An editor goes by the name, and so may take one of ReFr's `.config` files for a Rerank config.
    create: (uri, languageId, version, text) =>
      TextDocument.create(
        uri,
        languageId === configLanguageId && isInfactText(text) ? infactLanguageId : languageId,
        version,
        text,
      ),
    update: (document, changes, version) => TextDocument.update(document, changes, version),
  });
  capabilities: ClientCapabilities = {};
  folders: readonly string[] = [];
  private editorCommands: readonly unknown[] = [];
  private readonly foldersChanged = new Emitter<void>();
  readonly onDidChangeFolders = this.foldersChanged.event;
  private readonly diskChanged = new Emitter<FileEvent[]>();
  readonly onDidChangeDisk = this.diskChanged.event;
  /** Keyed by path, because editors encode the same URI in different ways. */
  private readonly openFiles = new Map<string, TextDocument>();
  readonly quickLooks = new QuickLooks();
  /** The disk, with the editor's unsaved text. */
  readonly files: FileAccess = {
    ...disk,
    textOf: (file) => this.textOf(file),
    lookAt: (request) => this.quickLooks.lookAt(request),
    rolesWithReaders,
  };
  readonly sources: WorkspaceSources;
  private readonly services: ReadonlyMap<string, LanguageService>;

  constructor(private readonly connection: Connection) {
    this.documents.listen(connection);
    this.documents.onDidOpen(({ document }) => {
      if (isFileUri(document.uri)) this.openFiles.set(pathOf(document), document);
    });
    this.documents.onDidClose(({ document }) => {
      if (isFileUri(document.uri)) this.openFiles.delete(pathOf(document));
    });
    connection.onDidChangeWatchedFiles(({ changes }) => {
      for (const change of changes) this.quickLooks.forgetFoldersOf(pathOf(change));
      this.diskChanged.fire(changes);
    });
    this.sources = new WorkspaceSources(connection, this);
    this.services = createServices(this.sources);
  }

  get triggerCharacters(): string[] {
    return [...new Set([...this.services.values()].flatMap((service) => service.triggerCharacters))];
  }

  initialize({ capabilities, workspaceFolders, rootUri, initializationOptions }: InitializeParams): void {
    this.capabilities = capabilities;
    const { commands } = (initializationOptions ?? {}) as { commands?: unknown };
    this.editorCommands = Array.isArray(commands) ? commands : [];
    this.folders = pathsOnDisk(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    // Register only now: on `initialize` the LSP library installs its own handler, which this one must replace.
    this.connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      const removed = pathsOnDisk(event.removed);
      this.folders = [...this.folders.filter((folder) => !removed.includes(folder)), ...pathsOnDisk(event.added)];
      this.foldersChanged.fire();
    });
  }

  /** LSP defines no client commands, so an editor lists the ones it supports in `initializationOptions.commands`. */
  canRun(command: Command | undefined): boolean {
    return command !== undefined && this.editorCommands.includes(command.command);
  }

  /** Undefined unless the document is open, and in one of our languages. */
  open(uri: string): OpenSource | undefined {
    const document = this.documents.get(uri);
    const service = this.services.get(document?.languageId ?? '');
    if (document === undefined || service === undefined) return undefined;
    // An untitled document is treated as a file in the first workspace folder.
    const file = path.resolve(this.folders[0] ?? disk.homeFolder, URI.parse(uri).fsPath);
    return { service, source: { document, file, workingDirectory: this.workingDirectoryOf(file), files: this.files } };
  }

  openAt({ textDocument, position }: TextDocumentPositionParams): (OpenSource & { offset: number }) | undefined {
    const open = this.open(textDocument.uri);
    return open && { ...open, offset: open.source.document.offsetAt(position) };
  }

  documentOf(file: string): TextDocument | undefined {
    return this.openFiles.get(file);
  }

  /** Returns the editor's own form of `uri` if the file is open, and otherwise `uri`. */
  editorUriOf(uri: string): string {
    return (isFileUri(uri) ? this.documentOf(pathOf({ uri }))?.uri : undefined) ?? uri;
  }

  /** The innermost workspace folder that contains `target`, or is `target`. */
  folderOf(target: string): string | undefined {
    const holders = this.folders.filter((folder) => isWithin(target, folder));
    return holders.sort((left, right) => right.length - left.length).at(0);
  }

  workingDirectoryOf(file: string): string {
    return this.folderOf(file) ?? path.dirname(file);
  }

  /** A deleted file has no text, even if it is still open in the editor. */
  private textOf(file: string): string | undefined {
    const document = this.documentOf(file);
    return document !== undefined && disk.kindOf(file) === 'file' ? document.getText() : disk.textOf(file);
  }
}
