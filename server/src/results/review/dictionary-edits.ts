import { type InputFile, inputFile } from '../../base/files/input-file';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import { bareGloss, splitGloss } from '../../inputs/dictionary/glosses';
import { derivePairs, headwordSpeller } from '../../inputs/dictionary/pairs';
import { type DictionaryColumns, findColumns } from '../../inputs/dictionary/table/columns';
import { entriesOf, glossColumnsOf, parseWordList } from '../../inputs/dictionary/table/word-list';
import type { Entry } from '../../inputs/reading/entry';
import { isEnglish } from '../../inputs/reading/languages';
import { Reading, type ReadOptions } from '../../inputs/reading/reading';
import { type DelimitedTable, formatCell, quoteCell } from '../../inputs/tables/delimited';
import { normalizeWord } from '../../inputs/words/normalize-word';
import type { DictionaryChange, OffsetEdit } from '../../protocol/word-queries';
import type { WordPair } from '../../protocol/word-queries';

const LINE_END = /\r\n|\r|\n/;

/** The pairs that training would read from a table, in order and in `normalizeWord`'s form. */
export function pairsIn(text: string, options: ReadOptions = {}): WordPair[] {
  const { file, entries, reading } = readTable('', text, options);
  return derivePairs(file, entries, reading).pairs.map(([foreign, english]) => [
    normalizeWord(foreign),
    normalizeWord(english),
  ]);
}

/** Edits that keep the text's separator, columns and line ends. Removing a pair that was added restores the text. */
export function dictionaryEdits(
  file: string,
  text: string,
  { action, pair }: DictionaryChange,
  options: ReadOptions = {},
): OffsetEdit[] {
  const read = readTable(file, text, options);
  const [foreign, english] = pair.map(normalizeWord);
  if (action === 'remove') return withoutFinalLineEnd(text, removals(text, read, foreign, english));

  const hasPair = (some: string): boolean =>
    pairsIn(some, options).some((each) => each[0] === foreign && each[1] === english);
  if (hasPair(text)) return [];
  const line = lineFor(pair, read);
  if (pair.some((word) => LINE_END.test(word)) || !hasPair(`${text}\n${line}`)) {
    const message = `${quote(pair[0])} and ${quote(pair[1])} cannot be added: they would be read back as other words.`;
    throw InputError.at({ file }, 'unwritable-pair', message);
  }
  const lineEnd = LINE_END.exec(text)?.[0] ?? '\n';
  return [{ start: text.length, end: text.length, text: /(^|[\r\n])$/.test(text) ? line + lineEnd : lineEnd + line }];
}

interface ReadTable {
  readonly file: InputFile;
  readonly reading: Reading;
  readonly table: DelimitedTable;
  readonly columns: DictionaryColumns;
  readonly entries: readonly Entry[];
}

function readTable(name: string, text: string, options: ReadOptions): ReadTable {
  const [file, reading] = [inputFile(name), new Reading(options)];
  const table = parseWordList(name, text);
  const columns = findColumns(file, table, reading);
  return { file, reading, table, columns, entries: entriesOf(file, table, columns, reading) };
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

function removals(
  text: string,
  { table, columns, entries, reading }: ReadTable,
  foreign: string,
  english: string,
): OffsetEdit[] {
  const spell = headwordSpeller(entries, reading.options.extraLetters);
  const lineStarts = [
    0,
    ...Array.from(text.matchAll(new RegExp(LINE_END, 'g')), (match) => match.index + match[0].length),
  ];
  const isRemoved = (part: string): boolean =>
    normalizeWord(bareGloss(part, isEnglish(columns.glossLanguage))) === english;
  // Without a header, an emptied cell can go too, because no other column depends on its position.
  const keepsEmptyCells = columns.headerRow >= 0 || columns.ignored.size > 0 || columns.word > columns.gloss;

  return entries.flatMap(({ headword, line }) => {
    if (normalizeWord(spell(headword)) !== foreign) return [];
    const row = table.lines.indexOf(line);
    const cells = table.rows[row];
    const glosses = new Map(glossColumnsOf(cells, columns).map((column) => [column, splitGloss(cells[column])]));
    const parts = [...glosses.values()].flat();
    if (!parts.some(isRemoved)) return [];
    const [start, next] = [lineStarts[line - 1], lineStarts[table.lines[row + 1] - 1] ?? text.length];
    if (parts.every(isRemoved)) return { start, end: next, text: '' };

    const written = text.slice(start, next).replace(/[\r\n]+$/, '');
    const format =
      written.startsWith('"') && written.endsWith('"')
        ? quoteCell
        : (cell: string) => formatCell(cell, table.separator);
    const kept = cells.flatMap((cell, column) => {
      if (!glosses.get(column)?.some(isRemoved)) return format(cell);
      const rest = splitGloss(cell).filter((part) => !isRemoved(part));
      return rest.length > 0 || keepsEmptyCells ? format(rest.join(cell.includes(';') ? '; ' : ', ')) : [];
    });
    return { start, end: start + written.length, text: kept.join(table.separator) };
  });
}

/** If the deleted last line had no line end, deletes the line end before it too. */
function withoutFinalLineEnd(text: string, edits: OffsetEdit[]): OffsetEdit[] {
  const last = edits.at(-1);
  if (last?.text !== '' || last.end < text.length || /[\r\n]/.test(text[text.length - 1])) return edits;
  const lineEnd = text.startsWith('\r\n', last.start - 2) ? 2 : 1;
  const start = Math.max(last.start - lineEnd, edits.at(-2)?.end ?? 0);
  return edits.with(-1, { ...last, start });
}
