import type { Connection } from 'vscode-languageserver/node';
import type { Workspace } from './workspace';

export function serveHover(connection: Connection, workspace: Workspace): void {
  connection.onHover((params) => {
    const at = workspace.openAt(params);
    return at?.service.hover(at.source, at.offset);
  });
  connection.onSignatureHelp((params) => {
    const at = workspace.openAt(params);
    return at?.service.signatureHelp?.(at.source, at.offset);
  });
}
