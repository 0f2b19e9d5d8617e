import * as vscode from 'vscode';
import { configLanguage, infactLanguage, type Server } from '../server/server';
import { type ConfigKind, findFiles } from './choose-config';

const NAMED_AS_CONFIG = '**/{rerank*.config,*.rerank.config,*.rerank}';
/** Other programs use these endings too, so the content decides. */
const MAYBE_CONFIG = '**/*.{config,cfg,conf}';
const MAYBE_INFACT = /\.(config|cfg|conf)$/i;
/** The languages that VS Code gives a config whose name it does not know as ours. */
const GENERAL_LANGUAGES = ['plaintext', 'ini', 'properties', 'xml'];

/** Configs of any name. */
export function rerankConfigs(server: Server): Pick<ConfigKind, 'isOfKind' | 'find'> {
  return {
    isOfKind: async (document) =>
      ((await recogniseLanguage(server, document)) ?? document.languageId) === configLanguage,
    async find() {
      const [named, others] = await Promise.all([findFiles(NAMED_AS_CONFIG), findFiles(MAYBE_CONFIG)]);
      const recognised = await server.request('rerank/configs', { files: others.map(({ fsPath }) => fsPath) });
      const files = [...new Set([...named.map(({ fsPath }) => fsPath), ...recognised])];
      const infact = await server.request('rerank/infactFiles', { files });
      return files.filter((file) => !infact.includes(file)).map((file) => vscode.Uri.file(file));
    },
  };
}

/** InFact files, including ReFr's, which end in `.config`. */
export function infactFiles(server: Server): Pick<ConfigKind, 'isOfKind' | 'find'> {
  return {
    isOfKind: async (document) =>
      ((await recogniseLanguage(server, document)) ?? document.languageId) === infactLanguage,
    async find() {
      const found = (await Promise.all([findFiles('**/*.infact'), findFiles(MAYBE_CONFIG)])).flat();
      const files = await server.request('rerank/infactFiles', { files: found.map(({ fsPath }) => fsPath) });
      return files.map((file) => vscode.Uri.file(file));
    },
  };
}

/** Gives a config or an InFact file of any name its language when it is opened, so that it is checked and can be run. */
export function markOpenedConfigs(server: Server): vscode.Disposable {
  // Changing a document's language opens it again, and the user's own choice must stay.
  const marked = new Set<string>();
  async function mark(document: vscode.TextDocument): Promise<void> {
    const language = marked.has(document.uri.fsPath) ? undefined : await recogniseLanguage(server, document);
    if (language === undefined) return;
    marked.add(document.uri.fsPath);
    await vscode.languages.setTextDocumentLanguage(document, language);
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

/** The language that the content shows, if the document should have it in place of its current one. */
async function recogniseLanguage(
  server: Server,
  { uri, languageId }: vscode.TextDocument,
): Promise<string | undefined> {
  const isGeneral = GENERAL_LANGUAGES.includes(languageId);
  if (uri.scheme !== 'file' || (!isGeneral && languageId !== configLanguage)) return undefined;
  const files = [uri.fsPath];
  if (MAYBE_INFACT.test(uri.path) && (await server.request('rerank/infactFiles', { files })).length > 0)
    return infactLanguage;
  return isGeneral && (await server.request('rerank/configs', { files })).length > 0 ? configLanguage : undefined;
}
