import { stringify } from 'csv-stringify/sync';
import type { TableFormat } from '../../protocol/word-queries';

export type Cell = string | number | null | undefined;

/** Without it, Excel reads the text in a legacy code page. */
export const BYTE_ORDER_MARK = '\ufeff';

/** Escapes any cell that a spreadsheet would read as a formula. */
export function spreadsheetLines(rows: Cell[][], format: TableFormat): string {
  return stringify(rows, {
    delimiter: format === 'csv' ? ',' : '\t',
    record_delimiter: 'windows',
    quote_record_delimiter: true,
    escape_formulas: true,
  });
}
