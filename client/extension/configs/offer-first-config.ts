import * as vscode from 'vscode';
import { showWarning } from '../feedback/notifications';

/** Warns that the workspace has no config, and offers to set up a language or to open the sample. */
export function offerFirstConfig(purpose: string): void {
  showWarning(`There is no config ${purpose}. Set up a language from your own files, or start from the sample.`, {
    'Set Up a Language': () => vscode.commands.executeCommand('rerank.setUpLanguage'),
    'Open Sample': () => vscode.commands.executeCommand('rerank.openSample'),
  });
}
