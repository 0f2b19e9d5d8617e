import path from 'node:path';
import {
  DidChangeWorkspaceFoldersNotification,
  Emitter,
  TextDocuments,
  type ClientCapabilities,
  type Command,
  type Connection,
  type FileEvent,
  type InitializeParams,
  type TextDocumentPositionParams,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { isWithin } from '../../base/files/walk';
import type { FileAccess } from '../../languages/file-access';
import type { LanguageService, Source } from '../../languages/language-service';
import { disk } from '../../project/disk';
import { createServices } from './services';
import { isFileUri, pathOf, pathsOnDisk } from './uris';
import { WorkspaceSources } from './workspace-sources';

export interface OpenSource {
  service: LanguageService;
  source: Source;
}

/** What the editor has open: its folders and its documents. */
export class Workspace {
  readonly documents = new TextDocuments(TextDocument);
  capabilities: ClientCapabilities = {};
  folders: readonly string[] = [];
  private editorCommands: readonly unknown[] = [];
  private readonly foldersChanged = new Emitter<void>();
  readonly onDidChangeFolders = this.foldersChanged.event;
  private readonly diskChanged = new Emitter<FileEvent[]>();
  readonly onDidChangeDisk = this.diskChanged.event;
  /** By path. Editors spell the same URI in different ways. */
  private readonly openFiles = new Map<string, TextDocument>();
  /** The disk, with the editor's unsaved text. */
  readonly files: FileAccess = { ...disk, textOf: (file) => this.textOf(file) };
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
    connection.onDidChangeWatchedFiles(({ changes }) => void this.diskChanged.fire(changes));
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
    // Not before now: on `initialize` the library installs a handler of its own, which this one replaces.
    this.connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      const removed = pathsOnDisk(event.removed);
      this.folders = [...this.folders.filter((folder) => !removed.includes(folder)), ...pathsOnDisk(event.added)];
      this.foldersChanged.fire();
    });
  }

  /** The protocol defines no commands, so an editor names those that it has in `initializationOptions.commands`. */
  canRun(command: Command | undefined): boolean {
    return command !== undefined && this.editorCommands.includes(command.command);
  }

  /** Undefined unless the document is open, and in one of our languages. */
  open(uri: string): OpenSource | undefined {
    const document = this.documents.get(uri);
    const service = this.services.get(document?.languageId ?? '');
    if (document === undefined || service === undefined) return undefined;
    // A document that was never saved is taken to lie in the first folder.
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

  /** As the editor spells it, if it has the file open. */
  editorUriOf(uri: string): string {
    return (isFileUri(uri) ? this.documentOf(pathOf({ uri }))?.uri : undefined) ?? uri;
  }

  /** The innermost workspace folder that holds `target`, or is `target`. */
  folderOf(target: string): string | undefined {
    const holders = this.folders.filter((folder) => isWithin(target, folder));
    return holders.sort((left, right) => right.length - left.length).at(0);
  }

  workingDirectoryOf(file: string): string {
    return this.folderOf(file) ?? path.dirname(file);
  }

  /** A deleted file is gone, even while the editor still shows it. */
  private textOf(file: string): string | undefined {
    const document = this.documentOf(file);
    return document !== undefined && disk.kindOf(file) === 'file' ? document.getText() : disk.textOf(file);
  }
}
