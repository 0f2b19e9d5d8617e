import { withDotlessI } from '../corpus/normalize-word';
import { cellsOf, separatorOf } from './dictionary-cells';

/** What people call the column of translations. */
const ENGLISH_HEADING = /^(english|en|eng|translations?|target|trg|tgt|gloss|meaning|definition)(?![a-z])/i;
const OTHER_HEADING = /^(pos|part of speech|notes?|comments?|count|freq(uency)?|score|id|source|examples?)$/i;
/** Fewer could be names in a list of another language. */
const SHARE_WITH_TURKIC_LETTERS = 0.02;

/** A dictionary's text as a table. Reading and editing both go by it. */
export interface DictionaryLayout {
  readonly separator: string;
  /** The cells of each line. */
  readonly rows: readonly (readonly string[])[];
  /** Its index in `rows`; -1 if there is none. */
  readonly headerRow: number;
  readonly foreignColumn: number;
  /** The first of those that hold translations. */
  readonly englishColumn: number;
  /** Those that the header gives to something else. */
  readonly ignoredColumns: ReadonlySet<number>;
  /** Where there is an `ı` and an `İ`, the small letter of `I` is not `i`. */
  readonly isTurkic: boolean;
}

export interface Entry {
  /** Empty if the row has none. */
  readonly foreign: string;
  readonly translations: readonly { english: string; column: number }[];
}

export function layoutOf(lines: readonly string[]): DictionaryLayout {
  const separator = separatorOf(lines);
  const rows = lines.map((line) => cellsOf(line, separator));
  const columns = columnsOf(rows);
  const words = rows.map((cells) => cells.at(columns.foreignColumn) ?? '').filter((word) => word !== '');
  const marked = words.filter((word) => /[ıİ]/.test(word.normalize('NFC')));
  return { separator, rows, ...columns, isTurkic: marked.length > SHARE_WITH_TURKIC_LETTERS * words.length };
}

export function entryOf(cells: readonly string[], layout: DictionaryLayout): Entry {
  const foreign = cells.at(layout.foreignColumn) ?? '';
  return {
    foreign: layout.isTurkic ? withDotlessI(foreign) : foreign,
    translations: cells
      .map((english, column) => ({ english, column }))
      .filter(({ english, column }) => english !== '' && holdsTranslations(column, layout)),
  };
}

function holdsTranslations(column: number, { englishColumn, ignoredColumns }: DictionaryLayout): boolean {
  return column >= englishColumn && !ignoredColumns.has(column);
}

type Columns = Pick<DictionaryLayout, 'headerRow' | 'foreignColumn' | 'englishColumn' | 'ignoredColumns'>;

/** The header is the first row with two cells, if one of them is called as the translations are. Titles have one. */
function columnsOf(rows: string[][]): Columns {
  const headerRow = rows.findIndex((cells) => cells.filter((cell) => cell !== '').length > 1);
  const headings = headerRow < 0 ? [''] : rows[headerRow];
  const englishColumn = headings.findIndex((cell, column) => column > 0 && ENGLISH_HEADING.test(cell));
  const foreignColumn = headings.findIndex(
    (cell, column) => cell !== '' && (!OTHER_HEADING.test(cell) || column === englishColumn - 1),
  );
  if (englishColumn < 0 || foreignColumn === englishColumn) {
    const isHeader = englishColumn > 0 || headings[0].toLowerCase() === 'english';
    return { headerRow: isHeader ? headerRow : -1, foreignColumn: 0, englishColumn: 1, ignoredColumns: new Set() };
  }
  const isIgnored = (column: number): boolean =>
    column !== foreignColumn &&
    (column < englishColumn || (headings[column] !== '' && !ENGLISH_HEADING.test(headings[column])));
  return { headerRow, foreignColumn, englishColumn, ignoredColumns: new Set([...headings.keys()].filter(isIgnored)) };
}
