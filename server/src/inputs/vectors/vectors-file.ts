import { Vocabulary } from '../../base/collections/vocabulary';
import { peekBytes } from '../../base/files/byte-input';
import { parseDecimal } from '../../base/files/decimal';
import { limits, MAX_DIMENSIONS } from '../../base/files/limits';
import { scanLines, type TextOptions } from '../../base/files/text-input';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import type { Task } from '../../base/threads/task';
import { normalizeWord } from '../words/normalize-word';

const SPACE = 0x20;

/** A row of `size` numbers for each word; zeros for a word that has no vector. */
export interface DenseVectors {
  readonly size: number;
  readonly values: Float32Array;
  readonly found: number;
}

export const readVectorsTask: Task<{ file: string; words: readonly string[]; encoding: string }, DenseVectors> = {
  name: 'readVectors',
  run: ({ file, words, encoding }) => readVectors(file, words, { encoding }),
};

/**
 * Reads the vectors of `words` from the text format of fastText, word2vec and GloVe: a word and its numbers on each line,
 * perhaps after a line with the two sizes. Of `Haus` and `haus`, the first is taken, as the more frequent.
 */
export async function readVectors(
  file: string,
  words: readonly string[],
  options?: TextOptions,
): Promise<DenseVectors> {
  const wanted = new Vocabulary(words.map(normalizeWord));
  const vectors = new Map<number, number[]>();
  let size = 0;

  function onLine(bytes: Buffer, start: number, end: number, line: number): void {
    const refuse = (message: string): InputError => InputError.at({ file, line }, 'bad-vector', message);
    const cellsOf = (from: number): string[] =>
      bytes
        .toString('utf8', from, end)
        .split(/[ \t]+/)
        .filter(Boolean);
    let wordEnd = start;
    while (wordEnd < end && bytes[wordEnd] > SPACE) wordEnd++;
    if (wordEnd === start && cellsOf(start).length === 0) return;
    if (size === 0) {
      const cells = cellsOf(start);
      const isHeader = cells.length === 2 && cells.every((cell) => /^\d+$/.test(cell));
      const wordCount = Math.max(1, cells.findLastIndex((cell) => /\p{L}{2}|^\p{L}/u.test(cell)) + 1);
      size = isHeader ? Number(cells[1]) : cells.length - wordCount;
      if (size === 0) throw refuse('Expected a word and its numbers, separated by spaces.');
      if (size > MAX_DIMENSIONS) {
        const message = `These vectors have ${size} numbers each. The most that can be read is ${MAX_DIMENSIONS}.`;
        throw InputError.at({ file, line }, 'too-large', message);
      }
      if (isHeader) return;
    }
    const id = wanted.idOf(normalizeWord(bytes.toString('utf8', start, wordEnd)));
    if (id < 0 || vectors.has(id)) return;
    const cells = cellsOf(wordEnd);
    if (isRestOfPhrase(cells, size)) return;
    if (cells.length !== size) throw refuse(`Expected ${size} numbers after the word, but found ${cells.length}.`);
    const numbers = cells.map((cell) => Math.fround(parseDecimal(cell)));
    const bad = numbers.findIndex((number) => !Number.isFinite(number));
    if (bad >= 0) throw refuse(`Expected a number that a 32-bit float holds, but found ${quote(cells[bad])}.`);
    vectors.set(id, numbers);
  }
  if (isBinaryVectors((await peekBytes(file)).toString('latin1', 0, 512))) {
    const message = 'This is a binary file of word vectors (word2vec or fastText .bin). Use the text format, .vec.';
    throw InputError.at({ file }, 'unread-format', message);
  }
  await scanLines(file, onLine, { ...options, longestLine: limits.row });
  if (vectors.size === 0)
    throw InputError.at({ file }, 'no-vectors', "This file has no vector for any of the run's words.");

  const values = new Float32Array(words.length * size);
  words.forEach((word, row) => values.set(vectors.get(wanted.idOf(normalizeWord(word))) ?? [], row * size));
  return { size, values, found: vectors.size };
}

/** The line of a phrase has its other words before the numbers. A whole number before fractions is a word: `apollo 11`. */
function isRestOfPhrase(cells: readonly string[], size: number): boolean {
  const words = cells.slice(0, -size);
  if (words.some((word) => Number.isNaN(parseDecimal(word)))) return true;
  return (
    words.length > 0 &&
    words.every((word) => /^\d+$/.test(word)) &&
    cells.slice(-size).every((cell) => cell.includes('.'))
  );
}

/** `start` is the first bytes of a file, as Latin-1. */
export function isBinaryVectors(start: string): boolean {
  // fastText has a magic number. word2vec has a line with the two sizes, a word, and then raw floats.
  // eslint-disable-next-line no-control-regex
  return /^\xba\x16O\/|^\d+ \d+\n[^ \0]+ [^]{0,400}?[\0-\x08\x0e-\x1f]/.test(start);
}
