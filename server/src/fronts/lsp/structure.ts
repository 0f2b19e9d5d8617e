import type { Connection, DocumentSymbol, SelectionRange, SymbolInformation } from 'vscode-languageserver/node';
import { rangeOf } from '../../languages/language-service';
import type { Workspace } from './workspace';

export function serveStructure(connection: Connection, workspace: Workspace): void {
  connection.onDocumentSymbol(({ textDocument }) => {
    const open = workspace.open(textDocument.uri);
    const symbols = open?.service.outline(open.source);
    const supportsHierarchy = workspace.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
    return supportsHierarchy ? symbols : symbols && flattenSymbols(symbols, textDocument.uri);
  });

  connection.onFoldingRanges(({ textDocument }) => {
    const open = workspace.open(textDocument.uri);
    return open?.service.folding(open.source);
  });

  connection.onSelectionRanges(({ textDocument, positions }) => {
    const open = workspace.open(textDocument.uri);
    if (open === undefined) return null;
    const { service, source } = open;
    const { document } = source;
    const whole: SelectionRange = { range: rangeOf(document, { start: 0, end: document.getText().length }) };
    return positions.map((position) =>
      service
        .enclosingSpans(source, document.offsetAt(position))
        .reduce((parent, span) => ({ range: rangeOf(document, span), parent }), whole),
    );
  });
}

function flattenSymbols(symbols: readonly DocumentSymbol[], uri: string, containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattenSymbols(children, uri, name),
  ]);
}
