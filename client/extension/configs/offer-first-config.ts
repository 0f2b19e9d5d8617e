import * as vscode from 'vscode';
import { showWarning } from '../feedback/notifications';

/** Warns that the workspace has no config, and offers to create one or to open the sample. */
export function offerFirstConfig(purpose: string): void {
  const folder = vscode.workspace.workspaceFolders?.at(0)?.uri;
  showWarning(`There is no config ${purpose}. Create a rerank.config, or start from the sample.`, {
    ...(folder && { 'Create Config': () => createConfig(vscode.Uri.joinPath(folder, 'rerank.config')) }),
    'Open Sample': () => vscode.commands.executeCommand('rerank.openSample'),
  });
}

async function createConfig(file: vscode.Uri): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  edit.createFile(file, { ignoreIfExists: true });
  await vscode.workspace.applyEdit(edit);
  const { document } = await vscode.window.showTextDocument(file);
  if (document.getText() === '')
    await vscode.commands.executeCommand('editor.action.insertSnippet', { name: 'Train from corpora' });
}
