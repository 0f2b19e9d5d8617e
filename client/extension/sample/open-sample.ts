import path from 'node:path';
import * as vscode from 'vscode';
import { completeStep } from '../feedback/walkthrough';
import { copySample } from './copy-sample';

const samples = [
  {
    folder: 'spanish',
    label: 'Spanish',
    description: 'parallel text',
    detail: 'The Gospel of Luke with its translation, and a small dictionary',
  },
  {
    folder: 'indonesian',
    label: 'Indonesian',
    description: 'comparable text',
    detail: 'Word counts of software manuals, a dictionary, specs and a feature in TypeScript',
  },
];

/** **Rerank: Open sample**. */
export async function openSample(samplesFolder: string): Promise<void> {
  const sample = await vscode.window.showQuickPick(samples, { title: 'Open sample', placeHolder: 'Choose a sample' });
  if (!sample) return;

  const chosen = await vscode.window.showOpenDialog({
    title: 'Choose where to put the sample',
    openLabel: 'Copy Here',
    canSelectFiles: false,
    canSelectFolders: true,
  });
  if (!chosen) return;

  const copy = await copySample(path.join(samplesFolder, sample.folder), chosen[0].fsPath);
  completeStep('sample');
  await vscode.commands.executeCommand('vscode.openFolder', vscode.Uri.file(copy), {
    forceNewWindow: vscode.workspace.workspaceFolders !== undefined,
  });
}
