import * as vscode from 'vscode';
import { copySample } from './copy-sample';

/** **Rerank: Open sample**. */
export async function openSample(bundledSample: string): Promise<void> {
  const chosen = await vscode.window.showOpenDialog({
    title: 'Choose where to put the sample',
    openLabel: 'Copy Here',
    canSelectFiles: false,
    canSelectFolders: true,
  });
  if (!chosen) return;

  const copy = await copySample(bundledSample, chosen[0].fsPath);
  await vscode.commands.executeCommand('vscode.openFolder', vscode.Uri.file(copy), {
    forceNewWindow: vscode.workspace.workspaceFolders !== undefined,
  });
}
