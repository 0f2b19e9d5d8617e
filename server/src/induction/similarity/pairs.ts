import type { SparseMatrix } from '../../base/collections/sparse-matrix';

/**
 * Foreign words with their candidates. The candidates of `words[i]` are the rows from `start[i]` up to `start[i + 1]`.
 */
export interface Pairs {
  readonly words: Int32Array;
  readonly start: Uint32Array;
  readonly candidates: Int32Array;
}

/** A column with a value for each pair. */
export function mapPairs(
  { words, start, candidates }: Pairs,
  valueOf: (word: number, candidate: number, row: number) => number,
): Float32Array {
  const column = new Float32Array(candidates.length);
  for (let set = 0; set < words.length; set++) {
    for (let row = start[set]; row < start[set + 1]; row++) column[row] = valueOf(words[set], candidates[row], row);
  }
  return column;
}

/** Drops any extra fields before the pairs are sent to a worker, because cloning would copy them all. */
export function stripExtraFields({ words, start, candidates }: Pairs): Pairs {
  return { words, start, candidates };
}

/** A column with each pair's value of its word. */
export function ofWords(values: Float64Array, { words, start, candidates }: Pairs): Float32Array {
  const column = new Float32Array(candidates.length);
  words.forEach((word, set) => column.fill(values[word], start[set], start[set + 1]));
  return column;
}

/** A column with each pair's value of its candidate. */
export function ofCandidates(values: Float64Array, { candidates }: Pairs): Float32Array {
  const column = new Float32Array(candidates.length);
  for (let row = 0; row < column.length; row++) column[row] = values[candidates[row]];
  return column;
}

/** Replaces each value of a column by its square root, and returns the column. */
export function takeSquareRoots(column: Float32Array): Float32Array {
  for (let row = 0; row < column.length; row++) column[row] = Math.sqrt(column[row]);
  return column;
}

/** A column with each pair's cell of a matrix of foreign words by English words, or `missing`. */
export function listedCells(matrix: SparseMatrix, { words, start, candidates }: Pairs, missing: number): Float32Array {
  const found = new Float32Array(candidates.length);
  const ofCandidate = new Float32Array(matrix.columnCount).fill(missing);
  for (let set = 0; set < words.length; set++) {
    const [first, end] = [matrix.start[words[set]], matrix.start[words[set] + 1]];
    for (let cell = first; cell < end; cell++) ofCandidate[matrix.column[cell]] = matrix.value[cell];
    for (let row = start[set]; row < start[set + 1]; row++) found[row] = ofCandidate[candidates[row]];
    for (let cell = first; cell < end; cell++) ofCandidate[matrix.column[cell]] = missing;
  }
  return found;
}
