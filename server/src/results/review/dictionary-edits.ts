import { inputFile } from '../../base/files/input-file';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import { splitGloss } from '../../inputs/dictionary/glosses';
import { EntryTable } from '../../inputs/dictionary/entry-table';
import { derivePairs } from '../../inputs/dictionary/pairs';
import { type DictionaryColumns, findColumns } from '../../inputs/dictionary/table/columns';
import { entriesOf, parseWordList } from '../../inputs/dictionary/table/word-list';
import { Reading, type ReadOptions } from '../../inputs/reading/reading';
import { type DelimitedTable, formatCell } from '../../inputs/tables/delimited';
import { normalizeWord } from '../../inputs/words/normalize-word';
import type { OffsetEdit } from '../../protocol/word-queries';
import type { WordPair } from '../../protocol/word-queries';
import { glossKey } from './decisions';

const LINE_END = /\r\n|\r|\n/;

/** The pairs of single words that training would read from a table, in order and in `normalizeWord`'s form. */
export function pairsIn(text: string, options: ReadOptions = {}): WordPair[] {
  return readTable('', text, options).pairs.filter(([, gloss]) => !gloss.includes(' '));
}

export interface AddedRows {
  readonly edits: OffsetEdit[];
  /** The pairs that get a row. The table has the others already. */
  readonly added: readonly WordPair[];
}

/** Appends a row for each new pair, with the text's separator, columns and line ends. */
export function addRows(file: string, text: string, pairs: readonly WordPair[], options: ReadOptions = {}): AddedRows {
  const read = readTable(file, text, options);
  const isIn = (table: ReadTable): ((pair: WordPair) => boolean) => {
    const keys = new Set(table.pairs.map(([word, gloss]) => `${word}\t${glossKey(gloss)}`));
    return ([word, gloss]) => splitGloss(gloss).every((part) => keys.has(`${normalizeWord(word)}\t${glossKey(part)}`));
  };
  const isKnown = isIn(read);
  const added = pairs.filter((pair) => !isKnown(pair));
  if (added.length === 0) return { edits: [], added };

  const lineEnd = LINE_END.exec(text)?.[0] ?? '\n';
  const lines = added.map((pair) => lineFor(pair, read)).join(lineEnd);
  const appended = /(^|[\r\n])$/.test(text) ? lines + lineEnd : lineEnd + lines;
  const isReadBack = isIn(readTable(file, text + appended, options));
  const misread = added.find((pair) => pair.some((word) => LINE_END.test(word)) || !isReadBack(pair));
  if (misread) {
    const message = `${quote(misread[0])} and ${quote(misread[1])} cannot be added: they would be read back as other words.`;
    throw InputError.at({ file }, 'unwritable-pair', message);
  }
  return { edits: [{ start: text.length, end: text.length, text: appended }], added };
}

/** Removes the last row of each pair, if it is still exactly as `addRows` wrote it. A row that was edited since stays. */
export function removeRows(
  file: string,
  text: string,
  pairs: readonly WordPair[],
  options: ReadOptions = {},
): OffsetEdit[] {
  const read = readTable(file, text, options);
  const wanted = new Set(pairs.map((pair) => lineFor(pair, read)));
  const edits: OffsetEdit[] = [];
  // If the last line has no line end, the line end before it goes too, which restores the text that it was added to.
  let openEnd = text.length;
  for (const { 0: whole, 1: line, index: start } of [...text.matchAll(/([^\r\n]+)(?:\r\n|\r|\n)?/g)].reverse()) {
    if (!wanted.delete(line)) continue;
    const isLast = start + line.length === openEnd;
    if (isLast) openEnd = Math.max(0, start - (text.startsWith('\r\n', start - 2) ? 2 : 1));
    edits.push({ start: isLast ? openEnd : start, end: start + (isLast ? line : whole).length, text: '' });
  }
  return edits.reverse();
}

/** `edits` are in order, and do not overlap. */
export function applyEdits(text: string, edits: readonly OffsetEdit[]): string {
  const pieces = edits.map(({ start, text: inserted }, i) => text.slice(edits[i - 1]?.end ?? 0, start) + inserted);
  return pieces.join('') + text.slice(edits.at(-1)?.end ?? 0);
}

interface ReadTable {
  readonly table: DelimitedTable;
  readonly columns: DictionaryColumns;
  /** Normalised, with glosses of several words too. */
  readonly pairs: readonly WordPair[];
}

function readTable(name: string, text: string, options: ReadOptions): ReadTable {
  const [file, reading] = [inputFile(name), new Reading(options)];
  const table = parseWordList(name, text);
  const columns = findColumns(file, table, reading);
  const { pairs, phrases } = derivePairs(file, new EntryTable(entriesOf(file, table, columns, reading)), reading);
  return {
    table,
    columns,
    pairs: [...pairs, ...phrases].map(([word, gloss]) => [normalizeWord(word), normalizeWord(gloss)]),
  };
}

/** As wide as the header, if there is one. */
function lineFor(
  [foreign, english]: WordPair,
  { table: { separator, rows }, columns: { headerRow, word, gloss } }: ReadTable,
): string {
  const cells = Array<string>(Math.max(word, gloss, headerRow < 0 ? 0 : rows[headerRow].length)).fill('');
  [cells[word], cells[gloss]] = [foreign, english];
  return cells.map((cell) => formatCell(cell, separator)).join(separator);
}
