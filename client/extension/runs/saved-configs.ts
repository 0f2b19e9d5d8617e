import { existsSync } from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import type { RunEntry } from '../../../server/src/protocol/run-list';
import { showWarning } from '../feedback/notifications';
import { withoutIcons } from '../feedback/plain-text';
import type { Server } from '../server/server';
import { formatRunName } from './describe-run';

const scheme = 'rerank-run';

/** Serves a run's saved copy of a file. The URI's path is the file's path, and its query is the run folder. */
export function provideSavedConfigs(server: Server): vscode.Disposable {
  return vscode.workspace.registerTextDocumentContentProvider(scheme, {
    async provideTextDocumentContent(uri) {
      // Unlike `path`, `fsPath` normalises the Windows drive letter and includes the host of a network share.
      const { fsPath } = uri.with({ scheme: 'file' });
      return (await fetchSavedTexts(server, uri.query)).find(({ file }) => vscode.Uri.file(file).fsPath === fsPath)
        ?.text;
    },
  });
}

/** **Rerank: Show a run's config**. Opens a diff with the current file, where the user can restore old lines. */
export async function showSavedConfig(server: Server, run: RunEntry): Promise<void> {
  const items = (await fetchSavedTexts(server, run.runFolder)).map(({ file }) => ({
    file,
    label: withoutIcons(vscode.workspace.asRelativePath(file)),
  }));
  if (items.length === 0) return showWarning('This run kept no copy of its config.');
  const picked =
    items.length === 1 ? items[0] : await vscode.window.showQuickPick(items, { title: formatRunName(run) });
  if (!picked) return;

  const current = vscode.Uri.file(picked.file);
  // The timestamp stops VS Code from reusing the text that it cached for an earlier run in the same folder.
  const saved = current.with({ scheme, query: run.runFolder, fragment: run.finished });
  const title = `${path.basename(picked.file)} (${formatRunName(run)}) ↔ now`;
  if (existsSync(picked.file)) await vscode.commands.executeCommand('vscode.diff', saved, current, title);
  else await vscode.window.showTextDocument(saved);
}

async function fetchSavedTexts(server: Server, runFolder: string): Promise<{ file: string; text: string }[]> {
  const origin = await server.request('rerank/runOrigin', { runFolder });
  return origin.kind === 'language' ? origin.texts : [];
}
