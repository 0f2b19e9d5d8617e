import path from 'node:path';
import {
  DidChangeWorkspaceFoldersNotification,
  Emitter,
  TextDocuments,
  type ClientCapabilities,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import type { LanguageService, Source } from '../languages/language-service';
import { disk } from '../project/disk';
import { services } from './services';

export interface OpenSource {
  service: LanguageService;
  source: Source;
}

/** What the editor has open: its folders and its documents. */
export class Workspace {
  readonly documents = new TextDocuments(TextDocument);
  capabilities: ClientCapabilities = {};
  private folders: string[] = [];
  private readonly foldersChanged = new Emitter<void>();
  readonly onDidChangeFolders = this.foldersChanged.event;

  constructor(private readonly connection: Connection) {
    this.documents.listen(connection);
  }

  initialize({ capabilities, workspaceFolders, rootUri }: InitializeParams): void {
    this.capabilities = capabilities;
    this.folders = (workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : [])).map(pathOf);
    // Not before now: on `initialize` the library installs a handler of its own, which this one replaces.
    this.connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      const removed = event.removed.map(pathOf);
      this.folders = [...this.folders.filter((folder) => !removed.includes(folder)), ...event.added.map(pathOf)];
      this.foldersChanged.fire();
    });
  }

  /** Undefined unless the document is open, and in one of our languages. */
  open(uri: string): OpenSource | undefined {
    const document = this.documents.get(uri);
    const service = services.get(document?.languageId ?? '');
    if (document === undefined || service === undefined) return undefined;
    // A document that was never saved is taken to lie in the first folder.
    const file = path.resolve(this.folders[0] ?? disk.homeFolder, URI.parse(uri).fsPath);
    return { service, source: { document, file, workingDirectory: this.workingDirectoryOf(file), files: disk } };
  }

  /** The innermost workspace folder that holds `target`, or is `target`. */
  folderOf(target: string): string | undefined {
    const holders = this.folders.filter((folder) => {
      const relative = path.relative(folder, target);
      return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
    });
    return holders.sort((left, right) => right.length - left.length).at(0);
  }

  workingDirectoryOf(file: string): string {
    return this.folderOf(file) ?? path.dirname(file);
  }
}

function pathOf({ uri }: { uri: string }): string {
  return URI.parse(uri).fsPath;
}
