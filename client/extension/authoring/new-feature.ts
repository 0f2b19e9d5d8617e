import * as vscode from 'vscode';
import { messageOf } from '../../../server/src/protocol/message-of';
import { type FeatureTemplate, featureTemplates } from '../../../server/src/protocol/new-feature';
import { checkTrust, chooseFile, type ConfigKind } from '../configs/choose-config';
import { offerFirstConfig } from '../configs/offer-first-config';
import { rerankConfigs } from '../configs/recognise-configs';
import { showWarning } from '../feedback/notifications';
import { formatLocation } from '../feedback/locations';
import { withoutLinks } from '../feedback/plain-text';
import { completeStep } from '../feedback/walkthrough';
import type { Server } from '../server/server';
import { applyChange } from './apply-change';

/** **Rerank: New feature**. */
export async function newFeature(server: Server, resource?: vscode.Uri): Promise<void> {
  if (!checkTrust('New feature writes to paths that the config names, so it needs a trusted workspace.')) return;
  const active = vscode.window.activeTextEditor?.document;
  const target = await chooseFile(
    { ...featureConfigs, ...rerankConfigs(server) },
    resource ?? (active?.languageId === 'infact' ? active.uri : undefined),
  );
  if (!target) return;
  const file = target.fsPath;
  const template = await askForTemplate();
  if (template === undefined) return;
  const name = await askForName(server, file, template);
  if (name === undefined) return;

  const { cursor, changes, warnings } = await server.request('rerank/newFeature', { file, name, template });
  for (const change of changes) await applyChange(change);
  completeStep('experiment');
  const start = new vscode.Position(cursor.line - 1, cursor.column - 1);
  const selection = new vscode.Range(start, start);
  await vscode.window.showTextDocument(vscode.Uri.file(cursor.file), { selection, preview: false });
  for (const warning of warnings) showWarning(`${formatLocation(warning)}: ${warning.message}`);
}

const featureConfigs: Omit<ConfigKind, 'isOfKind' | 'find'> = {
  title: 'New feature',
  placeHolder: 'Choose the config whose spec gets the feature',
  reportNone: () => offerFirstConfig('to add a feature to'),
};

async function askForTemplate(): Promise<FeatureTemplate | undefined> {
  const items = Object.entries(featureTemplates).map(([template, { title, summary }]) => ({
    template: template as FeatureTemplate,
    label: title,
    detail: summary,
  }));
  const options = { title: 'New feature', placeHolder: 'Choose what to start from', ignoreFocusOut: true };
  return (await vscode.window.showQuickPick(items, options))?.template;
}

async function askForName(server: Server, file: string, template: FeatureTemplate): Promise<string | undefined> {
  const name = await vscode.window.showInputBox({
    title: 'New feature',
    prompt: "The name of the feature's type.",
    placeHolder: 'WordShape',
    ignoreFocusOut: true,
    async validateInput(text) {
      const problem = await server
        .request('rerank/faultOfFeatureName', { file, name: text.trim(), template })
        .catch(messageOf);
      return problem && withoutLinks(problem);
    },
  });
  return name?.trim();
}
