import { parseDecimal } from '../../base/files/decimal';
import { limits } from '../../base/files/limits';
import { readLines, type TextOptions } from '../../base/files/text-input';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';

export interface BurstRow {
  word: string;
  burstiness: number;
  idf: number;
  count: number;
}

/** The words of Babel's `srcinduct.list`, in its order, with their counts. */
export async function readWordList(file: string, options?: TextOptions): Promise<Map<string, number>> {
  const words = new Map<string, number>();
  await readTable(file, options, ['count', 'word'], (word, [count]) => words.set(word, count));
  if (words.size === 0) throw InputError.at({ file }, 'empty-file', 'This file holds no words.');
  return words;
}

export async function readBurstFile(file: string, options?: TextOptions): Promise<BurstRow[]> {
  const rows: BurstRow[] = [];
  await readTable(file, options, ['word', 'burstiness', 'IDF', 'variance', 'entropy', 'count'], (word, numbers) => {
    rows.push({ word, burstiness: numbers[1], idf: numbers[2], count: numbers[5] });
  });
  return rows;
}

/** Reads tab-separated rows in which every column but `word` is a number. */
function readTable(
  file: string,
  options: TextOptions | undefined,
  columns: string[],
  onRow: (word: string, numbers: number[]) => void,
): Promise<void> {
  const wordColumn = columns.indexOf('word');
  const onLine = (text: string, line: number): void => {
    const badRow = (message: string): InputError => InputError.at({ file, line }, 'bad-row', message);
    const cells = text.split(/[ \t]+/).filter((cell) => cell !== '');
    if (cells.length === 0) return;
    if (cells.length !== columns.length) {
      throw badRow(
        `Expected ${columns.length} tab-separated columns (${columns.join(', ')}), but found ${cells.length}.`,
      );
    }
    const numbers = cells.map(parseDecimal);
    const bad = numbers.findIndex((number, column) => column !== wordColumn && Number.isNaN(number));
    if (bad >= 0) throw badRow(`Expected a number for the ${columns[bad]}, but found ${quote(cells[bad])}.`);
    onRow(cells[wordColumn], numbers);
  };
  return readLines(file, onLine, { ...options, longestLine: limits.row });
}
