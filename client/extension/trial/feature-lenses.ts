import * as vscode from 'vscode';
import type { Server } from '../server/server';

/** Puts Try and Debug above each `@factory Feature`. */
export function provideFeatureLenses(server: Server): vscode.Disposable {
  async function provideCodeLenses(document: vscode.TextDocument): Promise<vscode.CodeLens[]> {
    // Asking makes the server index the workspace, which other TypeScript files should not cause.
    if (!document.getText().includes('@factory')) return [];
    const features = await server.request('rerank/features', {});
    return features
      .filter(({ file }) => vscode.Uri.file(file).fsPath === document.uri.fsPath)
      .flatMap(({ file, name, line }) =>
        commands.map(
          (command) =>
            new vscode.CodeLens(new vscode.Range(line - 1, 0, line - 1, 0), { ...command, arguments: [file, name] }),
        ),
      );
  }
  return vscode.languages.registerCodeLensProvider({ scheme: 'file', language: 'typescript' }, { provideCodeLenses });
}

const commands = [
  { command: 'rerank.tryFeature', title: 'Try', tooltip: 'See what this feature would add to the latest run' },
  { command: 'rerank.debugFeature', title: 'Debug', tooltip: 'Score one word under the debugger' },
];
