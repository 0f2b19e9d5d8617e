import * as vscode from 'vscode';
import { withoutIcons } from '../feedback/plain-text';
import type { Server } from '../server/server';
import { validateLanguageName } from './language-name';

/** Asks for a language, unless exactly one is found on disk. The last choice for this config is offered first. */
export async function chooseLanguage(
  server: Server,
  workspaceState: vscode.Memento,
  configFile: string,
): Promise<string | undefined> {
  const found = await server.request('rerank/languages', { configFile });
  if (found.length === 1) return found[0];

  const key = `language:${configFile}`;
  const last = workspaceState.get<string>(key);
  const language = found.length === 0 ? await askForName(last) : await pickFrom(found, last);
  if (language !== undefined) await workspaceState.update(key, language);
  return language;
}

async function askForName(last: string | undefined): Promise<string | undefined> {
  const name = await vscode.window.showInputBox({
    title: 'Train language',
    prompt: 'No language was found on disk through $LANG$. Type a language name, to use for the results folder.',
    placeHolder: 'A name such as es',
    value: last,
    validateInput: (value) => validateLanguageName(value.trim()),
  });
  return name?.trim();
}

async function pickFrom(languages: string[], last: string | undefined): Promise<string | undefined> {
  const items = languages
    .map((language) => ({ language, label: withoutIcons(language), description: language === last ? 'last used' : '' }))
    .sort((a, b) => Number(b.language === last) - Number(a.language === last));
  const picked = await vscode.window.showQuickPick(items, {
    title: 'Train language',
    placeHolder: 'Choose a language',
  });
  return picked?.language;
}
