import { SemanticTokensBuilder, type Connection, type SemanticTokensOptions } from 'vscode-languageserver/node';
import { highlightKinds, highlightModifiers } from '../../languages/language-service';
import type { Workspace } from './workspace';

export const semanticTokensOptions: SemanticTokensOptions = {
  legend: { tokenTypes: [...highlightKinds], tokenModifiers: [...highlightModifiers] },
  full: true,
};

/** Serves what the editor draws on the text: semantic tokens, inlay hints and code lenses. */
export function serveAnnotations(connection: Connection, workspace: Workspace): void {
  const { semanticTokens, inlayHint } = connection.languages;

  semanticTokens.on(({ textDocument }) => {
    const builder = new SemanticTokensBuilder();
    const open = workspace.open(textDocument.uri);
    if (open === undefined) return builder.build();
    for (const { span, kind, modifier } of open.service.highlights(open.source)) {
      const { line, character } = open.source.document.positionAt(span.start);
      const modifiers = modifier === undefined ? 0 : 1 << highlightModifiers.indexOf(modifier);
      builder.push(line, character, span.end - span.start, highlightKinds.indexOf(kind), modifiers);
    }
    return builder.build();
  });

  inlayHint.on(({ textDocument, range }) => {
    const open = workspace.open(textDocument.uri);
    if (open === undefined) return null;
    const { document } = open.source;
    return open.service.inlayHints(open.source, {
      start: document.offsetAt(range.start),
      end: document.offsetAt(range.end),
    });
  });

  connection.onCodeLens(({ textDocument }) => {
    const open = workspace.open(textDocument.uri);
    return open?.service.codeLenses?.(open.source).filter(({ command }) => workspace.canRun(command));
  });

  // The editor requests these again only when the document itself changes, so tell it about other changes.
  workspace.sources.onDidChange((what) => {
    const support = workspace.capabilities.workspace;
    if (what === 'text' && workspace.documents.keys().length === 1) return;
    if (support?.semanticTokens?.refreshSupport) void semanticTokens.refresh();
    if (support?.inlayHint?.refreshSupport) void inlayHint.refresh();
  });
}
