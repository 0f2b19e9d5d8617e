import { withDotlessI } from '../../words/normalize-word';
import { cellsOf, separatorOf, translationsIn } from './cells';
import { columnsOf, type DictionaryColumns } from './columns';

/** Fewer could be names in a list of another language. */
const SHARE_WITH_TURKIC_LETTERS = 0.02;

/** A dictionary's text as a table. Reading and editing both go by it. */
export interface DictionaryLayout extends DictionaryColumns {
  readonly separator: string;
  /** The cells of each line. */
  readonly rows: readonly (readonly string[])[];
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
  const { foreignColumn, englishColumn, ignoredColumns, isTurkic } = layout;
  const foreign = cells.at(foreignColumn) ?? '';
  return {
    foreign: isTurkic ? withDotlessI(foreign) : foreign,
    translations: cells.flatMap((cell, column) =>
      column < englishColumn || ignoredColumns.has(column)
        ? []
        : translationsIn(cell).map((english) => ({ english, column })),
    ),
  };
}
