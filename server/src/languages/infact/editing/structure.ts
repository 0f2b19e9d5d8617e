import { SymbolKind, type DocumentSymbol, type FoldingRange } from 'vscode-languageserver-types';
import { rangeOf, touches, type Span } from '../../language-service';
import { unknownType } from '../semantics/program';
import type { SourceFile } from '../syntax/source-file';
import { isComment, type Token } from '../syntax/tokenize';
import { childrenOf, type Expression, type Node } from '../syntax/tree';
import type { Analysis } from './analyser';

export function buildOutline({ visit: { source, occurrences } }: Analysis): DocumentSymbol[] {
  const { document, tree } = source;
  const types = new Map(
    occurrences.flatMap((each) =>
      each.role === 'definition' || each.role === 'member' ? [[each.token, each.binding.type] as const] : [],
    ),
  );

  function createSymbol(kind: SymbolKind, node: Span, name: Token, children: DocumentSymbol[]): DocumentSymbol {
    const type = types.get(name);
    const ranges = { range: rangeOf(document, node), selectionRange: rangeOf(document, name) };
    // Editors reject a symbol with a blank name, such as a no-break space.
    return {
      name: name.text.trim() || '?',
      detail: type === unknownType ? undefined : type,
      kind,
      ...ranges,
      children,
    };
  }

  function symbolsIn(value: Expression): DocumentSymbol[] {
    if (value.kind === 'list') return value.elements.flatMap(symbolsIn);
    if (value.kind !== 'spec') return [];
    const members = value.members.map((member) =>
      createSymbol(SymbolKind.Field, member, member.name, symbolsIn(member.value)),
    );
    return [createSymbol(SymbolKind.Class, value, value.name, members)];
  }

  return tree.statements.flatMap((statement) => {
    if (statement.kind === 'lone-spec') return symbolsIn(statement.value);
    if (statement.kind === 'import')
      return statement.path ? createSymbol(SymbolKind.File, statement, statement.path, []) : [];
    return createSymbol(SymbolKind.Variable, statement, statement.name, symbolsIn(statement.value));
  });
}

/** Folds specs, lists, strings, consecutive comments and consecutive imports. */
export function findFoldingRanges({ document, tree }: SourceFile): FoldingRange[] {
  const lineAt = (offset: number): number => document.positionAt(offset).line;
  const byStart = new Map<number, FoldingRange>();
  const add = (range: FoldingRange): void => {
    if (range.endLine > range.startLine && !byStart.has(range.startLine)) byStart.set(range.startLine, range);
  };
  const lineStarts = new Set(tree.tokens.filter(({ startsLine }) => startsLine).map(({ start }) => start));

  function visit(node: Node): void {
    if (node.kind === 'spec' || node.kind === 'list' || node.kind === 'string') {
      // Keep a closing bracket visible if it starts its line.
      add({ startLine: lineAt(node.start), endLine: lineAt(node.end) - Number(lineStarts.has(node.end - 1)) });
    }
    childrenOf(node).forEach(visit);
  }

  function addRuns(spans: Span[], kind: string): void {
    const runs: FoldingRange[] = [];
    for (const { start, end } of spans) {
      const run = runs.at(-1);
      if (run !== undefined && lineAt(start) <= run.endLine + 1) run.endLine = lineAt(end);
      else runs.push({ startLine: lineAt(start), endLine: lineAt(end), kind });
    }
    runs.forEach(add);
  }

  tree.statements.forEach(visit);
  addRuns(
    tree.statements.filter(({ kind }) => kind === 'import'),
    'imports',
  );
  addRuns(
    tree.tokens.filter((token) => isComment(token) && token.startsLine),
    'comment',
  );
  return [...byStart.values()].sort((left, right) => left.startLine - right.startLine);
}

export function findEnclosingSpans({ tree, text }: SourceFile, offset: number): Span[] {
  const spans: Span[] = [];
  let nodes: Node[] = tree.statements;
  for (let node; (node = nodes.findLast((each) => touches(each, offset))); nodes = childrenOf(node)) {
    spans.push(node);
    if (node.kind === 'string') spans.push({ start: node.start + 1, end: node.end - 1 });
    if (node.kind === 'spec' && node.close) spans.push({ start: node.open.end, end: node.close.start });
    if (node.kind === 'list' && text[node.end - 1] === '}') spans.push({ start: node.start + 1, end: node.end - 1 });
  }
  return spans.filter((span) => touches(span, offset));
}
