import * as vscode from 'vscode';
import type { RunSearch } from './run-search/run-search';
import { configLanguage, type Server } from './server/server';
import type { Trainings } from './training/trainings';
import { rerankConfigs } from './configs/recognise-configs';

/** Menus that all editors share show our commands only while this context key is true. */
const CONTEXT_KEY = 'rerank.isProject';

/** Marks the workspace as a project of ours once it is seen to have a config or a run. */
export function markProject(server: Server, search: RunSearch, trainings: Trainings): vscode.Disposable {
  const markIfAny = (found: readonly unknown[]): void => {
    if (found.length > 0) void vscode.commands.executeCommand('setContext', CONTEXT_KEY, true);
  };
  // The server may stop before the answer comes.
  const findConfigs = (): void =>
    void rerankConfigs(server)
      .find()
      .then(markIfAny, () => undefined);
  findConfigs();
  return vscode.Disposable.from(
    search.onDidFind(markIfAny),
    trainings.onDidFinish((runFolder) => markIfAny([runFolder])),
    vscode.workspace.onDidChangeWorkspaceFolders(findConfigs),
    vscode.workspace.onDidOpenTextDocument(({ languageId }) => languageId === configLanguage && findConfigs()),
  );
}
