import path from 'node:path';
import { Growable } from '../../base/collections/growable';
import { parseDecimal } from '../../base/files/decimal';
import { tabbedCells } from '../../base/files/tabbed-cells';
import { readLines } from '../../base/files/text-input';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';

export interface IndexRow {
  readonly word: string;
  readonly english: string;
  readonly correct: boolean;
  readonly line: number;
}

interface RowCount {
  readonly file: string;
  readonly rows: number;
}

/** Reads a `.data.index`, which names the words of each row of its `.data` file. */
export function readIndexRows(file: string, onRow: (row: IndexRow) => void): Promise<void> {
  return readLines(file, (text, line) => {
    if (/^[ \t]*$/.test(text)) return;
    const [word, english, label = ''] = tabbedCells(text);
    if (word === '' || english === '' || !/^(true|false)$/i.test(label)) {
      const message = 'Expected a foreign word, a candidate and True or False, separated by tabs.';
      throw InputError.at({ file, line }, 'bad-row', message);
    }
    onRow({ word, english, correct: label.toLowerCase() === 'true', line });
  });
}

/** Reads the first number on each line, as Vowpal Wabbit writes predictions. */
export async function readScores(file: string): Promise<Float32Array> {
  const scores = new Growable(Float32Array);
  await readLines(file, (text, line) => {
    const [first] = text.trim().split(/\s/);
    if (first === '') return;
    const score = parseDecimal(first);
    if (Number.isNaN(score))
      throw InputError.at({ file, line }, 'bad-row', `Expected a score, but found ${quote(first)}.`);
    scores.push(score);
  });
  return scores.view();
}

/** Throws an `InputError` at the first file unless it has a row for each row of the second. */
export function checkAligned({ file, rows }: RowCount, other: RowCount): void {
  if (rows === other.rows) return;
  const message = `This file has ${rows} rows, but ${path.basename(other.file)} has ${other.rows}. They must match line by line.`;
  throw InputError.at({ file, line: Math.min(rows, other.rows) + 1 }, 'misaligned-files', message);
}
