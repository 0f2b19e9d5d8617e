import type { Connection } from 'vscode-languageserver/node';
import type { Workspace } from './workspace';

export function serveHover(connection: Connection, workspace: Workspace): void {
  connection.onHover(({ textDocument, position }) => {
    const open = workspace.open(textDocument.uri);
    return open?.service.hover(open.source, open.source.document.offsetAt(position)) ?? null;
  });
}
