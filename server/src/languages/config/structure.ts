import { SymbolKind, type DocumentSymbol, type FoldingRange } from 'vscode-languageserver-types';
import { rangeOf, touches, type Highlight, type Span } from '../language-service';
import { findKey } from './keys';
import type { ConfigModel } from './model';
import type { Line, Setting } from './parse';

export function outlineConfig({ source: { document }, lines }: ConfigModel): DocumentSymbol[] {
  return settingsOf(lines)
    .filter(({ key, equals }) => key.text.trim() !== '' && equals.text !== '')
    .map((setting) => ({
      name: setting.key.text,
      detail: setting.value.text,
      kind: SymbolKind.Property,
      range: rangeOf(document, setting),
      selectionRange: rangeOf(document, setting.key),
    }));
}

/** Folds each paragraph that starts with a comment. */
export function foldConfig({ lines }: ConfigModel): FoldingRange[] {
  return findParagraphs(lines)
    .filter(({ startLine, endLine }) => endLine > startLine && lines[startLine].settings.length === 0)
    .map((range) => {
      const isComment = settingsOf(lines.slice(range.startLine, range.endLine + 1)).length === 0;
      return isComment ? { ...range, kind: 'comment' } : range;
    });
}

export function findEnclosingConfigSpans({ lines }: ConfigModel, offset: number): Span[] {
  const paragraphs = findParagraphs(lines).map(({ startLine, endLine }) => ({
    start: lines[startLine].start,
    end: lines[endLine].end,
  }));
  const words = lines.flatMap(({ tokens }) => tokens).filter(({ kind }) => ['key', 'value', 'comment'].includes(kind));
  return [paragraphs, settingsOf(lines), words].flatMap(
    (spans: Span[]) => spans.find((span) => touches(span, offset)) ?? [],
  );
}

/** Highlights known keys only. */
export function highlightConfig({ lines }: ConfigModel): Highlight[] {
  return settingsOf(lines).flatMap(({ key }) => (findKey(key.text) ? { span: key, kind: 'property' } : []));
}

function settingsOf(lines: readonly Line[]): Setting[] {
  return lines.flatMap(({ settings }) => settings);
}

/** Returns the ranges of consecutive non-blank lines. */
function findParagraphs(lines: readonly Line[]): FoldingRange[] {
  const paragraphs: FoldingRange[] = [];
  for (const [index, { tokens }] of lines.entries()) {
    if (tokens.every(({ kind }) => kind === 'space' || kind === 'newline')) continue;
    const current = paragraphs.at(-1);
    if (current?.endLine === index - 1) current.endLine = index;
    else paragraphs.push({ startLine: index, endLine: index });
  }
  return paragraphs;
}
