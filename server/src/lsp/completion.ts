import type { CompletionOptions, Connection } from 'vscode-languageserver/node';
import type { Workspace } from './workspace';

export const completionOptions: CompletionOptions = { triggerCharacters: ['=', '/', '\\'] };

export function serveCompletion(connection: Connection, workspace: Workspace): void {
  connection.onCompletion(({ textDocument, position }) => {
    const open = workspace.open(textDocument.uri);
    return open?.service.complete(open.source, open.source.document.offsetAt(position)) ?? null;
  });
}
