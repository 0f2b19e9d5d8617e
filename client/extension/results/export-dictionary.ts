import path from 'node:path';
import * as vscode from 'vscode';
import { dictionaryFileFormats } from '../../../server/src/protocol/dictionary-export';
import type { ExportScope } from '../../../server/src/protocol/review';
import { formatLocation } from '../feedback/locations';
import { showInformation } from '../feedback/notifications';
import type { Server } from '../server/server';

/** Asks what to export, in which format and where, and then writes the file. */
export async function askToExportDictionary(server: Server, runFolder: string): Promise<void> {
  const { file: reviewFile, language, counts } = await server.request('rerank/reviewProgress', { runFolder });
  const title = 'Export the dictionary';
  const scopes: (vscode.QuickPickItem & { scope: ExportScope })[] = [
    {
      scope: 'reviewed',
      label: 'Reviewed entries',
      detail: 'The glosses that you accepted, and the names, each with an example',
    },
    {
      scope: 'all',
      label: 'The whole list',
      detail: 'Every word, with its review state. A suggestion is marked as unreviewed',
    },
  ];
  const chosen = await vscode.window.showQuickPick(counts.reviewed > 0 ? scopes : scopes.reverse(), {
    title,
    placeHolder: 'What should the file hold?',
  });
  if (!chosen) return;
  const kind = await vscode.window.showQuickPick([...dictionaryFileFormats], { title, placeHolder: 'Choose a format' });
  if (!kind) return;

  const name = `${language}-${chosen.scope}.${kind.format}`;
  const target = await vscode.window.showSaveDialog({
    defaultUri: vscode.Uri.file(path.join(path.dirname(reviewFile ?? runFolder), name)),
    filters: { [kind.label]: [kind.format] },
  });
  if (!target) return;
  const file = target.fsPath;
  const count = await server.request('rerank/exportDictionary', { runFolder, file, scope: chosen.scope });
  showInformation(
    `Exported ${count.toLocaleString('en')} ${count === 1 ? 'entry' : 'entries'} to ${formatLocation({ file })}.`,
    {
      Reveal: () => vscode.commands.executeCommand('revealInExplorer', vscode.Uri.file(file)),
    },
  );
}
