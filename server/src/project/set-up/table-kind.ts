import type { Table } from '../../inputs/tables/table';

const SAMPLE_ROWS = 300;

/** Whether a table is a word list, or sentences with their translations. Undefined if it is neither. */
export function kindOfTable(rows: Table['rows'], separator: string): 'dictionary' | 'bitext' | undefined {
  const filled = rows
    .map((cells) => cells.map((cell) => cell.trim()))
    .filter((cells) => cells.some(Boolean))
    .slice(0, SAMPLE_ROWS);
  if (filled.length === 0) return undefined;
  if (separator === ' ')
    return shareOf(filled, (cells) => cells.filter(Boolean).length === 2) >= 0.7 ? 'dictionary' : undefined;

  const width = Math.min(100, Math.max(...filled.map((cells) => cells.length)));
  const columns = Array.from({ length: width }, (_, column) => filled.flatMap((cells) => cells[column] || [])).filter(
    (cells) => 2 * cells.length >= filled.length && holdsLanguage(cells),
  );
  if (columns.length < 2) return undefined;
  const sentences = columns.filter((cells) => shareOf(cells, isSentence) >= 0.5);
  const startsWithWords = shareOf(columns[0], (cell) => !isSentence(cell)) >= 0.8;
  // A title before a document is not a headword, and a definition is seldom as long as a document.
  if (startsWithWords && shareOf(columns[1], (cell) => cell.length < 300) >= 0.8) return 'dictionary';
  // Ordinary sentences have commas too, but not the same number in each.
  const isRegular = separator === '\t' || shareOf(filled, (cells) => cells.length === filled[0].length) >= 0.9;
  return sentences.length >= 2 && isRegular ? 'bitext' : undefined;
}

/** False for references, which have digits, and for labels such as a speaker, which repeat. */
function holdsLanguage(cells: readonly string[]): boolean {
  const isReference = (cell: string): boolean =>
    !/\p{L}/u.test(cell) || (cell.length < 30 && /\d\d|[ :._-]\d/.test(cell));
  return shareOf(cells, isReference) < 0.6 && new Set(cells).size > 0.1 * cells.length;
}

function isSentence(cell: string): boolean {
  const words = cell.split(/\s+/).length;
  return words > 3 || (words > 1 && /[.?!]$/.test(cell)) || /[\p{Lo}\p{M}]{20}|。/u.test(cell);
}

function shareOf<Item>(items: readonly Item[], holds: (item: Item) => boolean): number {
  return items.filter(holds).length / items.length;
}
