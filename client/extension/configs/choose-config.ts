import * as vscode from 'vscode';
import { showWarning } from '../feedback/notifications';
import { withoutIcons } from '../feedback/plain-text';
import { offerToSave } from './offer-to-save';

export const configGlob = '**/{rerank*.config,*.rerank.config,*.rerank}';

export const TRAINING_NEEDS_TRUST =
  'Training writes files where the workspace tells it to, so it needs a trusted workspace.';

/** The files that a command can run. */
export interface ConfigKind {
  languageId: string;
  glob: string;
  /** Of the list to choose from. */
  title: string;
  placeHolder: string;
  reportNone: () => void;
}

/** The file to run, as `chooseFile` finds it. Resolves to nothing if the workspace is not trusted, or the user backs out. */
export async function chooseConfig(kind: ConfigKind, resource?: vscode.Uri): Promise<vscode.Uri | undefined> {
  if (!checkTrust(TRAINING_NEEDS_TRUST)) return undefined;
  const config = await chooseFile(kind, resource);
  return config && (await offerToSave()) ? config : undefined;
}

/** The file that the command was called on, else the one being edited, else one of the workspace's. */
export function chooseFile(kind: ConfigKind, resource?: vscode.Uri): Promise<vscode.Uri | undefined> {
  const active = vscode.window.activeTextEditor?.document;
  const given = resource ?? (active?.languageId === kind.languageId ? active.uri : undefined);
  return given ? onDisk(given) : chooseFromWorkspace(kind);
}

/** Whether the workspace is trusted. If it is not, this shows `refusal`. */
export function checkTrust(refusal: string): boolean {
  if (vscode.workspace.isTrusted) return true;
  showWarning(refusal, { 'Manage Workspace Trust': () => vscode.commands.executeCommand('workbench.trust.manage') });
  return false;
}

async function onDisk(config: vscode.Uri): Promise<vscode.Uri | undefined> {
  return config.scheme === 'untitled' ? vscode.workspace.save(config) : vscode.Uri.file(config.fsPath);
}

async function chooseFromWorkspace({
  glob,
  title,
  placeHolder,
  reportNone,
}: ConfigKind): Promise<vscode.Uri | undefined> {
  const configs = await vscode.workspace.findFiles(glob, '**/node_modules/**');
  if (configs.length === 0) reportNone();
  if (configs.length <= 1) return configs.at(0);

  const items = configs
    .map((uri) => ({ uri, label: withoutIcons(vscode.workspace.asRelativePath(uri)) }))
    .sort((a, b) => a.label.localeCompare(b.label));
  return (await vscode.window.showQuickPick(items, { title, placeHolder }))?.uri;
}
