import * as vscode from 'vscode';
import type { Problem } from '../../../server/src/protocol/run';

export type FileLocation = Pick<Problem, 'file' | 'line' | 'column'>;

/** Returns `file:line`. The path is relative if the file is inside a workspace folder. */
export function formatLocation({ file, line }: FileLocation): string {
  const name = vscode.workspace.asRelativePath(file);
  return line === undefined ? name : `${name}:${line}`;
}

export async function openLocation(
  { file, line = 1, column = 1 }: FileLocation,
  viewColumn?: vscode.ViewColumn,
): Promise<void> {
  const uri = vscode.Uri.file(file);
  const { type } = await vscode.workspace.fs.stat(uri);
  if (type & vscode.FileType.Directory) {
    await vscode.commands.executeCommand('revealInExplorer', uri);
    return;
  }
  const start = new vscode.Position(line - 1, column - 1);
  // Unlike showTextDocument, this also opens a corpus that is too large for extensions to read.
  await vscode.commands.executeCommand('vscode.open', uri, { selection: new vscode.Range(start, start), viewColumn });
}
