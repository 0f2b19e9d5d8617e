import * as vscode from 'vscode';
import { showWarning } from '../feedback/notifications';
import { withoutIcons } from '../feedback/plain-text';
import { offerToSave } from './offer-to-save';

export const TRAINING_NEEDS_TRUST =
  'Training writes to paths that the workspace names, so it needs a trusted workspace.';

/** A kind of file that a command can run, and how to ask the user for one. */
export interface ConfigKind {
  isOfKind: (document: vscode.TextDocument) => boolean | Promise<boolean>;
  /** The files of this kind to choose from. */
  find: () => Thenable<vscode.Uri[]>;
  /** The title of the quick pick. */
  title: string;
  placeHolder: string;
  reportNone: () => void;
}

interface FileItem {
  uri: vscode.Uri;
  label: string;
}

/** Calls `chooseFile`, then offers to save. Returns undefined if the workspace is untrusted or the user cancels. */
export async function chooseConfig(kind: ConfigKind, resource?: vscode.Uri): Promise<vscode.Uri | undefined> {
  if (!checkTrust(TRAINING_NEEDS_TRUST)) return undefined;
  const config = await chooseFile(kind, resource);
  return config && (await offerToSave()) ? config : undefined;
}

/** Returns `resource` if given, else the active file if it is of this kind, else a file chosen from the workspace. */
export async function chooseFile(kind: ConfigKind, resource?: vscode.Uri): Promise<vscode.Uri | undefined> {
  const active = vscode.window.activeTextEditor?.document;
  const uri = resource ?? (active && (await kind.isOfKind(active)) ? active.uri : undefined);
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
  find,
  title,
  placeHolder,
  reportNone,
}: ConfigKind): Promise<vscode.Uri | undefined> {
  const items = toFileItems(await find());
  if (items.length === 0) reportNone();
  if (items.length <= 1) return items.at(0)?.uri;
  return (await vscode.window.showQuickPick(items, { title, placeHolder }))?.uri;
}

/** Returns a quick pick item for each workspace file that matches `glob`, sorted by path. */
export async function findFileItems(glob: string): Promise<FileItem[]> {
  return toFileItems(await findFiles(glob));
}

export function findFiles(glob: string): Thenable<vscode.Uri[]> {
  return vscode.workspace.findFiles(glob, '**/node_modules/**');
}

function toFileItems(files: readonly vscode.Uri[]): FileItem[] {
  return files
    .map((uri) => ({ uri, label: withoutIcons(vscode.workspace.asRelativePath(uri)) }))
    .sort((a, b) => a.label.localeCompare(b.label));
}
