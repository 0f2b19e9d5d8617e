import path from 'node:path';
import * as vscode from 'vscode';
import type { Server } from '../server/server';

/** Shows a save dialog, which starts in the workspace folder that contains the run, and writes the file. */
export async function saveFile(server: Server, runFolder: string, fileName: string, content: string): Promise<void> {
  const run = vscode.Uri.file(runFolder);
  const folder = vscode.workspace.getWorkspaceFolder(run)?.uri ?? run;
  const target = await vscode.window.showSaveDialog({
    defaultUri: vscode.Uri.joinPath(folder, path.basename(fileName)),
  });
  if (target?.scheme === 'file') await server.request('rerank/saveFile', { file: target.fsPath, content });
  else if (target) await vscode.workspace.fs.writeFile(target, Buffer.from(content));
}
