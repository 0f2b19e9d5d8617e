import assert from 'node:assert/strict';
import fs from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import * as vscode from 'vscode';
import { toyConfigText, toyLanguage } from '../../support/toy-language';

export function uriOf(file: string): vscode.Uri {
  const [folder] = vscode.workspace.workspaceFolders ?? assert.fail('The suite needs a workspace.');
  return vscode.Uri.joinPath(folder.uri, file);
}

export function write(file: string, text: string): vscode.Uri {
  fs.writeFileSync(uriOf(file).fsPath, text);
  return uriOf(file);
}

/** Writes the sample's config under another name, with one more line at the top. */
export function configWith(file: string, firstLine: string): vscode.Uri {
  return write(file, `${firstLine}\n${fs.readFileSync(uriOf('rerank.config').fsPath, 'utf8')}`);
}

/** Adds a tiny synthetic language, also called `id`, that trains quickly. */
export function toyConfig(): vscode.Uri {
  fs.mkdirSync(uriOf('toy/id').fsPath, { recursive: true });
  for (const [name, text] of Object.entries(toyLanguage().files)) write(`toy/id/${name}`, text);
  return write('toy/rerank.config', toyConfigText);
}

/** Retries an assertion about something that the editor does asynchronously. */
export async function eventually(check: () => void): Promise<void> {
  for (let attempt = 0; attempt < 600; attempt++) {
    try {
      return check();
    } catch {
      await setTimeout(100);
    }
  }
  check();
}
