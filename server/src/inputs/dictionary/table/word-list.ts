import type { InputFile } from '../../../base/files/input-file';
import { limits } from '../../../base/files/limits';
import { quote } from '../../../base/quote';
import { type ByLanguage, byLanguage, type Entry } from '../../reading/entry';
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

/** The indexes of the cells that hold a row's glosses. */
export function glossColumnsOf(cells: readonly string[], { word, gloss, ignored }: DictionaryColumns): number[] {
  return [...cells.keys()].filter((column) => column >= gloss && column !== word && !ignored.has(column));
}

export function entriesOf(
  file: InputFile,
  { rows, lines }: Table,
  columns: DictionaryColumns,
  reading: Reading,
): Entry[] {
  const { headerRow, word, citation = -1, partOfSpeech = -1, glossLanguage } = columns;
  const entries: Entry[] = [];
  rows.forEach((cells, row) => {
    if (row === headerRow) return;
    const textsIn = (some: readonly number[]): ByLanguage =>
      byLanguage(some.map((column) => [glossLanguage, cells[column] ?? '']));
    const headword = collapseSpaces(cells[citation] || (cells[word] ?? ''));
    const glosses = textsIn(glossColumnsOf(cells, columns));
    const definitions = columns.definitions.length > 0 ? textsIn(columns.definitions) : undefined;
    if (row > headerRow && headword !== '' && (glosses.size > 0 || definitions?.size))
      entries.push({
        headword,
        line: lines[row],
        senses: [{ glosses, definitions, partOfSpeech: cells[partOfSpeech] || undefined }],
      });
    else if (cells.some((cell) => /[^ \t",;]/.test(cell)))
      reading.skip(noTranslation, { file: file.path, line: lines[row] }, () => quote(collapseSpaces(cells.join(' '))));
  });
  return entries;
}
