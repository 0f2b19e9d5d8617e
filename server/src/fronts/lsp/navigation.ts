import type { Connection } from 'vscode-languageserver/node';
import { rangeOf } from '../../languages/language-service';
import { uriOf } from './uris';
import type { Workspace } from './workspace';

export function serveNavigation(connection: Connection, workspace: Workspace): void {
  connection.onDefinition((params) => {
    const at = workspace.openAt(params);
    return at?.service.definition(at.source, at.offset);
  });

  connection.onReferences(async (params) => {
    await workspace.sources.whenIndexed();
    const at = workspace.openAt(params);
    return at?.service
      .references?.(at.source, at.offset)
      .filter(({ isDeclaration }) => params.context.includeDeclaration || !isDeclaration)
      .map(({ uri, range }) => ({ uri, range }));
  });

  connection.onDocumentLinks(({ textDocument }) => {
    const open = workspace.open(textDocument.uri);
    return open?.service
      .links(open.source)
      .map(({ span, file }) => ({ range: rangeOf(open.source.document, span), target: uriOf(file) }));
  });
}
