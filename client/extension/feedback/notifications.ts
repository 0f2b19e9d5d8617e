import * as vscode from 'vscode';
import { messageOf } from '../../../server/src/protocol/message-of';
import { withoutLinks } from './plain-text';

/** A notification's buttons, by label. */
export type Actions = Record<string, () => unknown>;

/** Shows the message as plain text. Does not wait, because the user may never dismiss the notification. */
export function showError(message: string, actions: Actions = {}): void {
  runChosenAction(vscode.window.showErrorMessage(withoutLinks(message), ...Object.keys(actions)), actions);
}

export function showWarning(message: string, actions: Actions = {}): void {
  runChosenAction(vscode.window.showWarningMessage(withoutLinks(message), ...Object.keys(actions)), actions);
}

export function showInformation(message: string, actions: Actions = {}): void {
  runChosenAction(vscode.window.showInformationMessage(withoutLinks(message), ...Object.keys(actions)), actions);
}

function runChosenAction(choice: Thenable<string | undefined>, actions: Actions): void {
  Promise.resolve(choice)
    .then((label) => label && actions[label]())
    .catch((error: unknown) => showError(messageOf(error)));
}
