import { DenseRow } from '../../base/collections/dense-row';
import { range } from '../../base/collections/ordering';
import { rowCountOf, type SparseMatrix } from '../../base/collections/sparse-matrix';
import type { Task, Workers } from '../../base/threads/task';
import type { Sides } from '../../inputs/words/sides';
import { listedCells, type Pairs } from './pairs';
import { splitQueries } from './query-heaps';

/** Visiting this many more cells costs about as much as putting a pair off. */
const SHORT_VECTOR = 16;
/** No cosine is this low. */
const UNKNOWN = -2;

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

/** Like `cosinesTask`, for pairs that every run with this space asks for. */
export const cachedCosinesTask: typeof cosinesTask = {
  ...cosinesTask,
  name: 'cachedCosines',
  cacheKeyOf: (job) => job,
};

/** The cosines of a matrix's cells, foreign word by English word, in shared memory. */
export async function cosinesOfCells(space: CosineSpace, cells: SparseMatrix, workers: Workers): Promise<SparseMatrix> {
  const value = new Float32Array(new SharedArrayBuffer(4 * cells.column.length));
  await Promise.all(
    splitQueries(range(rowCountOf(cells))).map(async (words) => {
      const start = cells.start.slice(words[0], words[0] + words.length + 1);
      const [first, end] = [start[0], start[words.length]];
      const pairs = { words, start: start.map((cell) => cell - first), candidates: cells.column.subarray(first, end) };
      value.set(await workers.run(cachedCosinesTask, { space, pairs }), first);
    }),
  );
  return { ...cells, value };
}

/**
 * Pairs that are in `known`, foreign word by English word, get their cosine from there.
 *
 * A dot product visits the cells of one vector, and looks each up in a dense copy of the other. A frequent word has
 * thousands of cells and a rare word a few dozen, so each pair visits its shorter vector.
 */
export function cosinesOf({ foreign, english }: CosineSpace, pairs: Pairs, known?: SparseMatrix): Float32Array {
  const { words, start, candidates } = pairs;
  const cosines = known ? listedCells(known, pairs, UNKNOWN) : new Float32Array(candidates.length).fill(UNKNOWN);
  const englishStart = english.vectors.start;
  // The pairs whose candidate is the longer vector wait in a linked list for each English class.
  const latestRowOf = new Int32Array(englishStart.length).fill(-1);
  const [earlierRowOf, foreignClassOf] = [new Int32Array(candidates.length), new Int32Array(candidates.length)];
  const denseWord = new DenseRow(foreign.vectors);
  for (let set = 0; set < words.length; set++) {
    const foreignClass = foreign.classOfWord[words[set]];
    const dense = denseWord.load(foreignClass);
    const length = foreign.vectors.start[foreignClass + 1] - foreign.vectors.start[foreignClass];
    for (let row = start[set]; row < start[set + 1]; row++) {
      if (cosines[row] !== UNKNOWN) continue;
      const englishClass = english.classOfWord[candidates[row]];
      if (englishStart[englishClass + 1] - englishStart[englishClass] <= length + SHORT_VECTOR) {
        cosines[row] = dot(english.vectors, englishClass, dense);
        continue;
      }
      earlierRowOf[row] = latestRowOf[englishClass];
      latestRowOf[englishClass] = row;
      foreignClassOf[row] = foreignClass;
    }
  }

  const denseCandidate = new DenseRow(english.vectors);
  for (let englishClass = 0; englishClass < latestRowOf.length; englishClass++) {
    if (latestRowOf[englishClass] < 0) continue;
    const dense = denseCandidate.load(englishClass);
    for (let row = latestRowOf[englishClass], later = -1; row >= 0; later = row, row = earlierRowOf[row]) {
      // Several candidates of one word are often in the same class.
      const isRepeated = later >= 0 && foreignClassOf[later] === foreignClassOf[row];
      cosines[row] = isRepeated ? cosines[later] : dot(foreign.vectors, foreignClassOf[row], dense);
    }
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
