import { memoize } from '../../../base/collections/memoize';
import type { InputFile } from '../../../base/files/input-file';
import { limits } from '../../../base/files/limits';
import { quote } from '../../../base/quote';
import { type Entry, type TaggedText, withoutBlanks } from '../../reading/entry';
import type { DictionaryFormat } from '../../reading/format';
import type { Reading, SkipReason } from '../../reading/reading';
import { collapseSpaces } from '../../reading/spaces';
import { type DelimitedTable, parseDelimited } from '../../tables/delimited';
import type { Table } from '../../tables/table';
import { isWorkbook, readSheet } from '../../tables/workbook';
import { type DictionaryColumns, findColumns, findHeaderRow } from './columns';
import { exportedSeparator, unescapeFormula } from './exported-table';

const noTranslation: SkipReason = {
  code: 'skipped-no-translation',
  nouns: ['line without a word and its translation', 'lines without a word and its translation'],
};

/** The default for a dictionary in no other format. */
export const wordListFormat: DictionaryFormat = {
  kind: 'dictionary',
  name: 'table',
  recognises: () => true,
  async read(file, reading) {
    const table = parseWordList(file.path, await reading.text(file, { longestLine: limits.row }));
    return entriesOf(file, table, findColumns(file, table, reading), reading);
  },
};

export const workbookFormat: DictionaryFormat = {
  kind: 'dictionary',
  name: 'Excel',
  recognises: isWorkbook,
  async read(file, reading) {
    const table = await readSheet(file, reading, ({ rows }) => findHeaderRow(rows) >= 0);
    return entriesOf(file, table, findColumns(file, table, reading), reading);
  },
};

export function parseWordList(file: string, text: string): DelimitedTable {
  const exported = exportedSeparator(text);
  const table = parseDelimited(file, text, exported);
  if (exported) return { ...table, rows: table.rows.map((cells) => cells.map(unescapeFormula)) };
  if (table.separator !== ' ') return table;
  // With only spaces, a third word cannot be told from the rest of a phrase.
  const rows = table.rows.map((cells) => {
    const [word = '', ...gloss] = cells.filter(Boolean);
    return [word, gloss.join(' ')];
  });
  return { ...table, rows };
}

/** Yields one entry at a time, so that a large table is never held as objects too. */
export function* entriesOf(
  file: InputFile,
  { rows, lines }: Table,
  columns: DictionaryColumns,
  reading: Reading,
): Generator<Entry> {
  const { headerRow, word, citation, partOfSpeech, glossLanguage } = columns;
  const glossColumnsOf = memoize((width: number) =>
    [...Array(width).keys()].filter(
      (column) => column >= columns.gloss && column !== word && !columns.ignored.has(column),
    ),
  );
  const cellOf = (cells: readonly string[], column?: number): string =>
    column === undefined ? '' : (cells[column] ?? '');
  const textsIn = (cells: readonly string[], some: readonly number[]): TaggedText[] =>
    withoutBlanks(some.map((column) => [glossLanguage, cellOf(cells, column)]));

  for (let row = 0; row < rows.length; row++) {
    if (row === headerRow) continue;
    const cells = rows[row];
    const headword = collapseSpaces(cellOf(cells, citation) || cellOf(cells, word));
    const glosses = textsIn(cells, glossColumnsOf(cells.length));
    const definitions = textsIn(cells, columns.definitions);
    if (row > headerRow && headword !== '' && glosses.length + definitions.length > 0) {
      const sense = { glosses, definitions, partOfSpeech: cellOf(cells, partOfSpeech) || undefined };
      yield { headword, line: lines[row], senses: [sense] };
    } else if (cells.some((cell) => /[^ \t",;]/.test(cell)))
      reading.skip(noTranslation, { file: file.path, line: lines[row] }, () => quote(collapseSpaces(cells.join(' '))));
  }
}
