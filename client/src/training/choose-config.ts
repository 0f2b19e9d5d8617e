import * as vscode from 'vscode';
import { showWarning } from '../feedback/notifications';
import { withoutIcons } from '../feedback/plain-text';
import { configLanguage } from '../server/server';

/** The config that the command was called on, else the one being edited, else one of the workspace's. */
export async function chooseConfig(resource?: vscode.Uri): Promise<vscode.Uri | undefined> {
  const active = vscode.window.activeTextEditor?.document;
  const config = resource ?? (active?.languageId === configLanguage ? active.uri : undefined);
  if (!config) return chooseFromWorkspace();
  return config.scheme === 'untitled' ? vscode.workspace.save(config) : vscode.Uri.file(config.fsPath);
}

const configFiles = '**/{rerank*.config,*.rerank.config,*.rerank}';

async function chooseFromWorkspace(): Promise<vscode.Uri | undefined> {
  const configs = await vscode.workspace.findFiles(configFiles, '**/node_modules/**');
  if (configs.length === 0) {
    showWarning('There is no config to train from. Create a rerank.config, or start from the sample.', {
      'Open Sample': () => vscode.commands.executeCommand('rerank.openSample'),
    });
  }
  if (configs.length <= 1) return configs.at(0);

  const items = configs
    .map((uri) => ({ uri, label: withoutIcons(vscode.workspace.asRelativePath(uri)) }))
    .sort((a, b) => a.label.localeCompare(b.label));
  return (await vscode.window.showQuickPick(items, { title: 'Train language', placeHolder: 'Choose a config' }))?.uri;
}
