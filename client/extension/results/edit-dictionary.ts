import * as vscode from 'vscode';
import type { DictionaryChange, DictionaryFile } from '../../../server/src/protocol/word-queries';
import { formatLocation } from '../feedback/locations';
import type { Server } from '../server/server';
import { editorEncodingOf } from './editor-encoding';

/**
 * Edits the run's dictionary through the editor, so that Undo works. Then saves the file, because training reads from
 * disk. If the file already had unsaved edits, saving is left to the user.
 */
export async function editDictionary(server: Server, runFolder: string, change: DictionaryChange): Promise<void> {
  const dictionary = await server.request('rerank/dictionary', { runFolder });
  if (!dictionary) throw new Error('This run has no record of which dictionary it used.');
  if (dictionary.fault !== null) throw new Error(dictionary.fault);

  const document = await openInOwnEncoding(dictionary);
  const edit = await planEdit(server, runFolder, document, change);
  if (edit.size === 0) return;
  const hadUnsavedEdits = document.isDirty;
  const name = formatLocation(dictionary);
  if (!(await vscode.workspace.applyEdit(edit))) throw new Error(`The editor refused to change ${name}.`);
  if (!hadUnsavedEdits && !(await document.save()) && document.isDirty) {
    throw new Error(`${name} has the change, but could not be saved.`);
  }
}

/** Saving in a different encoding would mix two encodings, or replace the characters that could not be decoded. */
async function openInOwnEncoding({ file, codePage }: DictionaryFile): Promise<vscode.TextDocument> {
  const encoding = codePage ? editorEncodingOf(codePage) : 'utf8';
  const hasExpectedEncoding = (document: vscode.TextDocument): boolean =>
    codePage ? document.encoding === encoding : document.encoding.startsWith('utf');
  let document = await vscode.workspace.openTextDocument(file);
  if (!hasExpectedEncoding(document) && !document.isDirty)
    document = await vscode.workspace.openTextDocument(file, { encoding });
  if (hasExpectedEncoding(document)) return document;
  throw new Error(
    `${formatLocation({ file })} is being edited as ${document.encoding}. Reopen it as ${codePage || 'UTF-8'}.`,
  );
}

async function planEdit(
  server: Server,
  runFolder: string,
  document: vscode.TextDocument,
  change: DictionaryChange,
): Promise<vscode.WorkspaceEdit> {
  const { version } = document;
  const edits = await server.request('rerank/dictionaryEdits', { ...change, runFolder, text: document.getText() });
  if (document.version !== version) return planEdit(server, runFolder, document, change);
  const edit = new vscode.WorkspaceEdit();
  for (const { start, end, text } of edits) {
    edit.replace(document.uri, new vscode.Range(document.positionAt(start), document.positionAt(end)), text);
  }
  return edit;
}
