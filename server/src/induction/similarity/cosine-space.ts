import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import type { Task } from '../../base/threads/task';
import type { Sides } from '../../inputs/words/sides';
import type { Pairs } from './pairs';

/**
 * Unit vectors for the words of one language. Words in the same class, such as those with the same prefix, share a
 * vector.
 */
export interface WordVectors {
  /** Class by dimension. */
  readonly vectors: SparseMatrix;
  readonly classOfWord: Int32Array;
}

/**
 * The vectors of both languages, over the same dimensions. Keep it in shared memory, because it is sent to a worker
 * with each block of pairs.
 */
export type CosineSpace = Sides<WordVectors>;

export const cosinesTask: Task<{ space: CosineSpace; pairs: Pairs }, Float32Array> = {
  name: 'cosines',
  run: ({ space, pairs }) => cosinesOf(space, pairs),
};

function cosinesOf({ foreign, english }: CosineSpace, { words, start, candidates }: Pairs): Float32Array {
  const cosines = new Float32Array(candidates.length);
  const dense = new Float32Array(foreign.vectors.columnCount);
  const { start: starts, column, value } = foreign.vectors;
  // Candidates of one word are often in the same class, so compute each class's cosine only once.
  const latestRowOf = new Int32Array(english.vectors.start.length).fill(-1);
  for (let set = 0; set < words.length; set++) {
    const foreignClass = foreign.classOfWord[words[set]];
    for (let cell = starts[foreignClass]; cell < starts[foreignClass + 1]; cell++) dense[column[cell]] = value[cell];
    for (let row = start[set]; row < start[set + 1]; row++) {
      const englishClass = english.classOfWord[candidates[row]];
      cosines[row] =
        latestRowOf[englishClass] >= start[set]
          ? cosines[latestRowOf[englishClass]]
          : dot(english.vectors, englishClass, dense);
      latestRowOf[englishClass] = row;
    }
    for (let cell = starts[foreignClass]; cell < starts[foreignClass + 1]; cell++) dense[column[cell]] = 0;
  }
  return cosines;
}

function dot({ start, column, value }: SparseMatrix, row: number, dense: Float32Array): number {
  const last = (start[row + 1] - 1) | 0;
  let cell = start[row] | 0;
  // Two independent sums let the CPU overlap the additions.
  let even = 0;
  let odd = 0;
  for (; cell < last; cell += 2) {
    even += value[cell] * dense[column[cell]];
    odd += value[cell + 1] * dense[column[cell + 1]];
  }
  return even + odd + (cell === last ? value[cell] * dense[column[cell]] : 0);
}
