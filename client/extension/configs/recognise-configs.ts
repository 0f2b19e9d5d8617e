import * as vscode from 'vscode';
import { configLanguage, type Server } from '../server/server';
import { type ConfigKind, findFiles } from './choose-config';

const NAMED_AS_CONFIG = '**/{rerank*.config,*.rerank.config,*.rerank}';
/** Other programs use these endings too, so the content decides. */
const MAYBE_CONFIG = '**/*.{config,cfg,conf}';
/** The languages that VS Code gives a config whose name it does not know as ours. */
const GENERAL_LANGUAGES = ['plaintext', 'ini', 'properties', 'xml'];

/** Configs of any name. */
export function rerankConfigs(server: Server): Pick<ConfigKind, 'isOfKind' | 'find'> {
  return {
    isOfKind: async (document) => document.languageId === configLanguage || isUnmarkedConfig(server, document),
    async find() {
      const [named, others] = await Promise.all([findFiles(NAMED_AS_CONFIG), findFiles(MAYBE_CONFIG)]);
      const recognised = await server.request('rerank/configs', { files: others.map(({ fsPath }) => fsPath) });
      return [...new Set([...named.map(({ fsPath }) => fsPath), ...recognised])].map((file) => vscode.Uri.file(file));
    },
  };
}

/** Gives a config of any name our language when it is opened, so that it is checked and has the Train button. */
export function markOpenedConfigs(server: Server): vscode.Disposable {
  // Changing a document's language opens it again, and the user's own choice must stay.
  const marked = new Set<string>();
  async function mark(document: vscode.TextDocument): Promise<void> {
    if (marked.has(document.uri.fsPath) || !(await isUnmarkedConfig(server, document))) return;
    marked.add(document.uri.fsPath);
    await vscode.languages.setTextDocumentLanguage(document, configLanguage);
  }
  // The document may be closed, or the server stopped, before the answer comes.
  const tryToMark = (document: vscode.TextDocument): void => void mark(document).catch(() => undefined);
  vscode.workspace.textDocuments.forEach(tryToMark);
  return vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(tryToMark),
    vscode.workspace.onDidSaveTextDocument(tryToMark),
    vscode.workspace.onDidCloseTextDocument(({ isClosed, uri }) => isClosed && marked.delete(uri.fsPath)),
  );
}

async function isUnmarkedConfig(server: Server, { uri, languageId }: vscode.TextDocument): Promise<boolean> {
  if (uri.scheme !== 'file' || !GENERAL_LANGUAGES.includes(languageId)) return false;
  return (await server.request('rerank/configs', { files: [uri.fsPath] })).length > 0;
}
