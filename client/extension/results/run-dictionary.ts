import path from 'node:path';
import * as vscode from 'vscode';
import type { DictionaryState } from '../../../server/src/protocol/panel-messages';
import type { DictionaryChange } from '../../../server/src/protocol/word-queries';
import { formatLocation, openLocation } from '../feedback/locations';
import type { Server } from '../server/server';
import { editDictionary } from './edit-dictionary';

/** Avoids sending the whole dictionary to the server on every keystroke. */
const DEBOUNCE_MS = 250;

/** Watches a run's dictionary, on disk and in the editor, and reports the pairs added since the run. */
export class RunDictionary implements vscode.Disposable {
  private file: string | undefined;
  private watcher: vscode.Disposable | undefined;
  private timer: NodeJS.Timeout | undefined;
  private latestReport = 0;
  private changes: Promise<unknown> = Promise.resolve();
  private disposed = false;

  constructor(
    private readonly server: Server,
    private readonly runFolder: string,
    private readonly onState: (state: DictionaryState | null) => void,
  ) {}

  /** Call this whenever the run is read, because a new run may use a different dictionary file. */
  async refresh(): Promise<void> {
    const dictionary = await this.server.request('rerank/dictionary', { runFolder: this.runFolder }).catch(() => null);
    if (this.disposed) return;
    this.file = dictionary?.file;
    this.watcher?.dispose();
    this.watcher = dictionary ? watch(dictionary.file, () => this.scheduleReport()) : undefined;
    await this.report();
  }

  /** Applies changes one at a time, in the order they were requested. */
  async change(change: DictionaryChange): Promise<void> {
    const applied = this.changes.then(() => editDictionary(this.server, this.runFolder, change));
    this.changes = applied.catch(() => undefined);
    await applied;
    await this.report();
  }

  async open(): Promise<void> {
    if (this.file !== undefined) await openLocation({ file: this.file, line: findOpenDocument(this.file)?.lineCount });
  }

  dispose(): void {
    this.disposed = true;
    clearTimeout(this.timer);
    this.watcher?.dispose();
  }

  private scheduleReport(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.report(), DEBOUNCE_MS);
  }

  private async report(): Promise<void> {
    clearTimeout(this.timer);
    const { file, runFolder } = this;
    const report = ++this.latestReport;
    if (file === undefined) return this.onState(null);
    const document = findOpenDocument(file);
    const text = document?.isDirty ? document.getText() : undefined;
    // Report no pairs for an unreadable dictionary. The user sees the error on trying to accept a pair.
    const accepted = await this.server.request('rerank/acceptedPairs', { runFolder, text }).catch(() => []);
    if (report !== this.latestReport) return;
    this.onState({ location: formatLocation({ file }), accepted, unsaved: text !== undefined });
  }
}

function watch(file: string, onChange: () => void): vscode.Disposable {
  const onUri = (uri: vscode.Uri): void => {
    if (isFile(uri, file)) onChange();
  };
  // Watch the whole folder, because the file's name could contain glob characters.
  const folder = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(path.dirname(file), '*'));
  return vscode.Disposable.from(
    folder,
    folder.onDidChange(onUri),
    folder.onDidCreate(onUri),
    folder.onDidDelete(onUri),
    vscode.workspace.onDidChangeTextDocument(({ document }) => onUri(document.uri)),
    vscode.workspace.onDidOpenTextDocument(({ uri }) => onUri(uri)),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => onUri(uri)),
  );
}

function findOpenDocument(file: string): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find(({ uri }) => isFile(uri, file));
}

function isFile(uri: vscode.Uri, file: string): boolean {
  return uri.toString() === vscode.Uri.file(file).toString();
}
