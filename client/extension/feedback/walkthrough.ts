import * as vscode from 'vscode';

/** Ticks a step of the walkthrough. Call it once the work has succeeded, since a command may be cancelled or fail. */
export function completeStep(step: 'setUp' | 'sample' | 'train' | 'compare' | 'experiment'): void {
  void vscode.commands.executeCommand('setContext', `rerank.done.${step}`, true);
}
