import path from 'node:path';
import * as vscode from 'vscode';
import type { ReviewChange, ReviewOutcome, ReviewProgress } from '../../../server/src/protocol/review';
import { openLocation } from '../feedback/locations';
import type { Server } from '../server/server';

/** One save can be reported several times. */
const DEBOUNCE_MS = 250;

/** Records a panel's decisions, and reports when the run's review file or dictionary changes on disk. */
export class RunReview implements vscode.Disposable {
  private files: Pick<ReviewProgress, 'file' | 'dictionary'> | undefined;
  private watcher: vscode.Disposable | undefined;
  private timer: NodeJS.Timeout | undefined;
  private disposed = false;

  constructor(
    private readonly server: Server,
    private readonly runFolder: string,
    private readonly onChange: () => void,
  ) {}

  /** Call this whenever the run is read, because a new run may use other files. */
  async refresh(): Promise<void> {
    // The page shows the error, if there is one.
    this.files = await this.server
      .request('rerank/reviewProgress', { runFolder: this.runFolder })
      .catch(() => this.files);
    this.watcher?.dispose();
    if (this.disposed || !this.files) return;
    const report = (): void => {
      clearTimeout(this.timer);
      this.timer = setTimeout(this.onChange, DEBOUNCE_MS);
    };
    const { file, dictionary } = this.files;
    this.watcher = vscode.Disposable.from(...[file ?? [], dictionary ?? []].flat().map((each) => watch(each, report)));
  }

  /** A dictionary with unsaved edits is changed in its editor, and saving it is left to the user. */
  async decide(change: ReviewChange): Promise<ReviewOutcome> {
    if (!vscode.workspace.isTrusted)
      throw new Error('The files to write are named by the run, so reviewing needs a trusted workspace.');
    if (!this.files) await this.refresh();
    if (unsavedDocumentOf(this.files?.file)) throw new Error('The review file has unsaved edits. Save it first.');
    const document = unsavedDocumentOf(this.files?.dictionary);
    const before = document?.getText();
    const params = { runFolder: this.runFolder, change, unsavedDictionary: before };
    const { dictionaryText, ...outcome } = await this.server.request('rerank/decide', params);
    if (!document || dictionaryText === undefined) return outcome;
    const isChanged = document.getText() === before && (await replaceText(document, dictionaryText));
    return isChanged
      ? outcome
      : { ...outcome, notice: 'Your decision is saved, but the dictionary was being edited, and was left as it is.' };
  }

  async open(): Promise<void> {
    if (this.files?.file) await openLocation({ file: this.files.file });
  }

  dispose(): void {
    this.disposed = true;
    clearTimeout(this.timer);
    this.watcher?.dispose();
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
  );
}

/** Replaces only what follows the common start, so that the user's cursor stays where it is. */
function replaceText(document: vscode.TextDocument, text: string): Thenable<boolean> {
  const old = document.getText();
  let start = 0;
  while (start < old.length && old[start] === text[start]) start++;
  const edit = new vscode.WorkspaceEdit();
  edit.replace(
    document.uri,
    new vscode.Range(document.positionAt(start), document.positionAt(old.length)),
    text.slice(start),
  );
  return vscode.workspace.applyEdit(edit);
}

function unsavedDocumentOf(file: string | null | undefined): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find(({ uri, isDirty }) => isDirty && file && isFile(uri, file));
}

function isFile(uri: vscode.Uri, file: string): boolean {
  return uri.toString() === vscode.Uri.file(file).toString();
}
