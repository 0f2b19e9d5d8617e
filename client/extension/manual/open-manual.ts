import fs from 'node:fs/promises';
import path from 'node:path';
import * as vscode from 'vscode';

/** **Rerank: Open manual**. Previews one of the pages that come with the extension. */
export async function openManual(folder: string): Promise<void> {
  const files = (await fs.readdir(folder)).filter((name) => name.endsWith('.md'));
  const pages = await Promise.all(files.map((name) => describePage(path.join(folder, name))));
  const picked = await vscode.window.showQuickPick(pages, { title: 'Open manual', matchOnDescription: true });
  if (picked) await vscode.commands.executeCommand('markdown.showPreview', vscode.Uri.file(picked.file));
}

async function describePage(file: string): Promise<vscode.QuickPickItem & { file: string }> {
  const text = await fs.readFile(file, 'utf8');
  const [title, ...sections] = [...text.matchAll(/^##? (.+)/gm)].map(([, heading]) => heading);
  return { file, label: title, description: sections.join(' · ') };
}
