import { parse } from 'csv-parse/sync';
import { tally } from '../../base/collections/tally';
import { MAX_DICTIONARY_CELLS, MAX_DICTIONARY_LINES } from '../../base/files/limits';
import { type Table, tableTooLarge } from './table';

/** The separator is decided from this many lines. */
const SAMPLE_LINES = 10_000;
/** The signs of a list that was typed by hand, as in `chat - cat, tomcat`. At the start of a word, `|` is a click. */
const TYPED_SEPARATOR = /^[^,;"]+?( [-–—=|:] |(?<![ |])\||: )/;

export interface DelimitedTable extends Table {
  readonly separator: string;
}

/** Reads text with tabs, semicolons, commas, other signs or spaces between its cells. A quoted cell may hold line breaks. */
export function parseDelimited(file: string, text: string, separator?: string): DelimitedTable {
  const lines = splitWithinLimits(file, text);
  // Excel takes the separator from a first line such as `sep=;`.
  const declared = /^"?sep=(.)"?$/i.exec(lines[0])?.[1];
  if (declared) lines[0] = '';
  const chosen = separator ?? declared ?? detectSeparator(lines);
  const strict = text.includes('"') ? parseStrictly(lines, chosen) : undefined;
  const rows = strict ?? lines.map((line) => splitLine(line, chosen));
  let next = 1;
  const startOf = (cells: string[]): number => {
    const line = next++;
    if (strict) for (const cell of cells) next += cell.split('\n').length - 1;
    return line;
  };
  return { separator: chosen, rows, lines: rows.map(startOf) };
}

/** Quotes a cell if it would not be read back otherwise. */
export function formatCell(cell: string, separator: string): string {
  const needsQuotes =
    (separator !== ' ' && cell.includes(separator)) ||
    cell.includes('\n') ||
    (separator !== '\t' && cell.includes('"'));
  return needsQuotes ? quoteCell(cell) : cell;
}

export function quoteCell(cell: string): string {
  return `"${cell.replaceAll('"', '""')}"`;
}

/** The separator that at least half of the lines have: a tab, else a typed sign, a semicolon, a comma or a space. */
function detectSeparator(lines: readonly string[]): string {
  const unquoted = lines
    .slice(0, SAMPLE_LINES)
    .join('\n')
    .replace(/(?<=^|[\n\t;, ])"[^"\t]*"/g, '""');
  const filled = unquoted.split('\n').filter((line) => /[^ \t]/.test(line));
  const linesWith = (pattern: RegExp): number => filled.filter((line) => pattern.test(line)).length;
  const isUsual = (pattern: RegExp): boolean => 2 * linesWith(pattern) >= filled.length;
  if (isUsual(/\t/)) return '\t';
  const [[typed, count] = ['', 0]] = tally(filled.flatMap((line) => TYPED_SEPARATOR.exec(line)?.[1] ?? []));
  if (2 * count > filled.length) return typed;
  // In `chat,cat; tomcat` the semicolon only divides a cell. So does one that some lines with a comma lack.
  const dividesCells = isUsual(/^[^,;]*,[^;]*; /) || linesWith(/^[^;,]*,[^;]*$/) > linesWith(/^[^,;]*;/);
  if (isUsual(/;/) && !dividesCells) return ';';
  return isUsual(/,/) ? ',' : ' ';
}

/** Follows RFC 4180. Returns undefined if the text has stray quotes, as crowdsourced lists and sentences do. */
function parseStrictly(lines: readonly string[], delimiter: string): string[][] | undefined {
  try {
    const rows = parse(lines.join('\n'), { delimiter, record_delimiter: '\n', relax_column_count: true });
    // A tab inside quotes means that two stray quotes happened to pair up.
    return rows.some((cells) => cells.some((cell) => cell.includes('\t'))) ? undefined : rows;
  } catch {
    return undefined;
  }
}

/** A quote counts only around a whole cell. Any other quote is text. */
function splitLine(line: string, separator: string): string[] {
  const pieces = (separator === ' ' ? line.replaceAll('\t', ' ') : line).split(separator);
  if (!line.includes('"')) return pieces;
  const cells: string[] = [];
  let mayBeClosed = separator !== '\t';
  for (let first = 0; first < pieces.length; first++) {
    let last = first;
    if (mayBeClosed && /^ *"/.test(pieces[first]) && !isQuoted(pieces[first])) {
      while (++last < pieces.length && !pieces[last].trimEnd().endsWith('"'));
      mayBeClosed = last < pieces.length;
      if (!mayBeClosed) last = first;
    }
    const cell = pieces.slice(first, last + 1).join(separator);
    cells.push(isQuoted(cell) ? cell.trim().slice(1, -1).replaceAll('""', '"') : cell);
    first = last;
  }
  return cells;
}

function isQuoted(cell: string): boolean {
  const trimmed = cell.trim();
  return trimmed.length > 1 && trimmed.startsWith('"') && trimmed.endsWith('"');
}

function splitWithinLimits(file: string, text: string): string[] {
  const lines = text.split(/\r\n|\r|\n/, MAX_DICTIONARY_LINES + 2);
  if (lines.slice(MAX_DICTIONARY_LINES).join('\n') !== '')
    throw tableTooLarge({ file, line: MAX_DICTIONARY_LINES + 1 }, `${MAX_DICTIONARY_LINES} lines`);
  let cells = 0;
  const separators = /[\t;,|]/g;
  lines.forEach((line, index) => {
    for (cells++; separators.test(line);) cells++;
    if (cells > MAX_DICTIONARY_CELLS) throw tableTooLarge({ file, line: index + 1 }, `${MAX_DICTIONARY_CELLS} cells`);
  });
  return lines;
}
