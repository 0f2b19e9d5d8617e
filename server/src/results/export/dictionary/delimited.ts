import { protectApostrophe } from '../../../inputs/dictionary/table/exported-table';
import type { TableFormat } from '../../../protocol/word-queries';
import { BYTE_ORDER_MARK, spreadsheetLines } from '../spreadsheet';
import { dictionaryRows } from './dictionary-rows';
import type { ExportedDictionary } from './exported-dictionary';

export function writeDelimited(dictionary: ExportedDictionary, format: TableFormat): string {
  const rows = dictionaryRows(dictionary).map((cells) =>
    cells.map((cell) => (typeof cell === 'string' ? protectApostrophe(cell) : cell)),
  );
  return BYTE_ORDER_MARK + spreadsheetLines(rows, format);
}
