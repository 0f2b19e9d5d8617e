import type { Sides } from '../collections/sides';
import type { SparseMatrix } from '../collections/sparse-matrix';
import type { Task } from '../parallel/task';
import type { Pairs } from './pairs';

/** Unit vectors for the words of one language. Words of one class, such as those with one prefix, share theirs. */
export interface WordVectors {
  /** Class by dimension. */
  readonly vectors: SparseMatrix;
  readonly classOfWord: Int32Array;
}

/** The two languages' vectors over the same dimensions. Keep it in shared memory: each block of pairs passes it on. */
export type CosineSpace = Sides<WordVectors>;

export const cosinesTask: Task<{ space: CosineSpace; pairs: Pairs }, Float32Array> = {
  name: 'cosines',
  run: ({ space, pairs }) => cosinesOf(space, pairs),
};

function cosinesOf({ foreign, english }: CosineSpace, { words, start, candidates }: Pairs): Float32Array {
  const cosines = new Float32Array(candidates.length);
  const dense = new Float32Array(foreign.vectors.columnCount);
  const { start: starts, column, value } = english.vectors;
  for (let set = 0; set < words.length; set++) {
    const own = foreign.classOfWord[words[set]];
    const [first, end] = [foreign.vectors.start[own], foreign.vectors.start[own + 1]];
    for (let cell = first; cell < end; cell++) dense[foreign.vectors.column[cell]] = foreign.vectors.value[cell];
    for (let row = start[set]; row < start[set + 1] && end > first; row++) {
      const other = english.classOfWord[candidates[row]];
      const last = starts[other + 1] - 1;
      // Two sums, so that an addition need not wait for the one before.
      let [even, odd, cell] = [0, 0, starts[other]];
      for (; cell < last; cell += 2) {
        even += value[cell] * dense[column[cell]];
        odd += value[cell + 1] * dense[column[cell + 1]];
      }
      cosines[row] = even + odd + (cell === last ? value[cell] * dense[column[cell]] : 0);
    }
    for (let cell = first; cell < end; cell++) dense[foreign.vectors.column[cell]] = 0;
  }
  return cosines;
}
