import * as vscode from 'vscode';
import { showWarning } from '../feedback/notifications';
import { withoutIcons } from '../feedback/plain-text';
import { offerToSave } from './offer-to-save';

export const configGlob = '**/{rerank*.config,*.rerank.config,*.rerank}';

export const TRAINING_NEEDS_TRUST =
  'Training writes to paths that the workspace names, so it needs a trusted workspace.';

/** A kind of file that a command can run, and how to ask the user for one. */
export interface ConfigKind {
  languageId: string;
  glob: string;
  /** The title of the quick pick. */
  title: string;
  placeHolder: string;
  reportNone: () => void;
}

/** Calls `chooseFile`, then offers to save. Returns undefined if the workspace is untrusted or the user cancels. */
export async function chooseConfig(kind: ConfigKind, resource?: vscode.Uri): Promise<vscode.Uri | undefined> {
  if (!checkTrust(TRAINING_NEEDS_TRUST)) return undefined;
  const config = await chooseFile(kind, resource);
  return config && (await offerToSave()) ? config : undefined;
}

/** Returns `resource` if given, else the active file if it is of this kind, else a file chosen from the workspace. */
export function chooseFile(kind: ConfigKind, resource?: vscode.Uri): Promise<vscode.Uri | undefined> {
  const active = vscode.window.activeTextEditor?.document;
  const uri = resource ?? (active?.languageId === kind.languageId ? active.uri : undefined);
  return uri ? resolveOnDisk(uri) : chooseFromWorkspace(kind);
}

/** Returns true if the workspace is trusted. Otherwise shows `warning` and returns false. */
export function checkTrust(warning: string): boolean {
  if (vscode.workspace.isTrusted) return true;
  showWarning(warning, { 'Manage Workspace Trust': () => vscode.commands.executeCommand('workbench.trust.manage') });
  return false;
}

async function resolveOnDisk(config: vscode.Uri): Promise<vscode.Uri | undefined> {
  return config.scheme === 'untitled' ? vscode.workspace.save(config) : vscode.Uri.file(config.fsPath);
}

async function chooseFromWorkspace({
  glob,
  title,
  placeHolder,
  reportNone,
}: ConfigKind): Promise<vscode.Uri | undefined> {
  const items = await findFileItems(glob);
  if (items.length === 0) reportNone();
  if (items.length <= 1) return items.at(0)?.uri;
  return (await vscode.window.showQuickPick(items, { title, placeHolder }))?.uri;
}

/** Returns a quick pick item for each workspace file that matches `glob`, sorted by path. */
export async function findFileItems(glob: string): Promise<{ uri: vscode.Uri; label: string }[]> {
  const files = await vscode.workspace.findFiles(glob, '**/node_modules/**');
  return files
    .map((uri) => ({ uri, label: withoutIcons(vscode.workspace.asRelativePath(uri)) }))
    .sort((a, b) => a.label.localeCompare(b.label));
}
