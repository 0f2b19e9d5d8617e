import * as vscode from 'vscode';
import type { DeclaredFeature } from '../../../server/src/protocol/authored-features';
import { formatLocation } from '../feedback/locations';
import { showWarning } from '../feedback/notifications';
import { withoutIcons } from '../feedback/plain-text';
import type { Server } from '../server/server';
import { featureAtLine } from './feature-at-line';

/** The feature that a code lens names, else the one at the cursor, else one that the user chooses. */
export async function chooseFeature(
  server: Server,
  title: string,
  [file, name]: unknown[],
): Promise<DeclaredFeature | undefined> {
  const editor = vscode.window.activeTextEditor;
  const features = await server.request('rerank/features', {});
  const inEditor = features.filter((each) => vscode.Uri.file(each.file).fsPath === editor?.document.uri.fsPath);
  const found =
    features.find((each) => each.file === file && each.name === name) ??
    (editor && featureAtLine(inEditor, editor.document.getText(), editor.selection.active.line + 1));
  if (found) return found;

  const items = features.map((feature) => ({
    feature,
    label: feature.name,
    description: withoutIcons(formatLocation(feature)),
  }));
  if (items.length > 0)
    return (await vscode.window.showQuickPick(items, { title, placeHolder: 'Choose a feature' }))?.feature;
  showWarning(`${title}: no *.factory.ts in this workspace has a @factory Feature.`, {
    'New Feature': () => vscode.commands.executeCommand('rerank.newFeature'),
  });
  return undefined;
}

/** Saves the feature's files, and returns it as it is then, since saving may format a file. */
export async function saveFeature(server: Server, feature: DeclaredFeature): Promise<DeclaredFeature> {
  const files = feature.files.map((file) => vscode.Uri.file(file).fsPath);
  for (const document of vscode.workspace.textDocuments) {
    if (!document.isDirty || !files.includes(document.uri.fsPath)) continue;
    if (!(await document.save()) && document.isDirty)
      throw new Error(`Could not save ${formatLocation({ file: document.uri.fsPath })}.`);
  }
  const features = await server.request('rerank/features', {});
  return features.find((each) => isSameFeature(each, feature)) ?? feature;
}

export function isSameFeature(first: DeclaredFeature, second: DeclaredFeature): boolean {
  return first.file === second.file && first.name === second.name;
}
