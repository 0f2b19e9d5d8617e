import { range } from '../../base/collections/ordering';
import {
  bestOfRows,
  indicator,
  multiply,
  rowCountOf,
  type SparseMatrix,
  transpose,
  withoutZeros,
} from '../../base/collections/sparse-matrix';
import type { Task, Workers } from '../../base/threads/task';
import { mapSides } from '../../inputs/words/sides';
import { cosinesOf, type CosineSpace } from './cosine-space';
import { findNearestRows, type NearestRows, NEIGHBOURHOOD, type SearchLimits } from './nearest-rows';
import type { RankedLists } from './ranked-lists';

export interface CosineLists extends RankedLists {
  /** For each English class, its highest cosines with the foreign words that were searched. */
  readonly bestOfTarget: Float32Array;
}

/** The `k` English classes with the highest cosine, for each of `words`. */
export async function findCosineLists(
  space: CosineSpace,
  words: Int32Array,
  k: number,
  limits: SearchLimits,
  workers: Workers,
): Promise<CosineLists> {
  const { foreign, english } = space;
  const queries = Int32Array.from(new Set(words.map((word) => foreign.classOfWord[word])));
  const search = { vectors: foreign.vectors, queries, targets: english.vectors, k, limits };
  return asLists(space, queries, await findNearestRows(search, workers));
}

/** Like `findCosineLists` for every word, but compares only the pairs in `shortlist`, foreign word by English word. */
export async function rankShortlist(
  space: CosineSpace,
  shortlist: SparseMatrix,
  k: number,
  workers: Workers,
): Promise<CosineLists> {
  return asLists(
    space,
    range(rowCountOf(space.foreign.vectors)),
    await workers.run(shortlistTask, { space, shortlist, k }),
  );
}

export const shortlistTask: Task<{ space: CosineSpace; shortlist: SparseMatrix; k: number }, NearestRows> = {
  name: 'shortlist',
  cacheKeyOf: (job) => job,
  run({ space, shortlist, k }) {
    const counts = mapSides(space, ({ vectors }) => rowCountOf(vectors));
    const classes = mapSides(space, ({ classOfWord }, side) => indicator(classOfWord, counts[side]));
    const pairs = multiply(transpose(classes.foreign), multiply(shortlist, classes.english));
    const ofClasses = mapSides(space, ({ vectors }, side) => ({ vectors, classOfWord: range(counts[side]) }));
    const value = cosinesOf(ofClasses, { words: range(counts.foreign), start: pairs.start, candidates: pairs.column });
    const cosines = withoutZeros({ ...pairs, value });

    const ofTargets = bestOfRows(transpose(cosines), NEIGHBOURHOOD);
    const bestOfTarget = new Float32Array(counts.english * NEIGHBOURHOOD);
    for (let target = 0; target < counts.english; target++) {
      for (let cell = ofTargets.start[target], at = target * NEIGHBOURHOOD; cell < ofTargets.start[target + 1]; cell++)
        bestOfTarget[at++] = ofTargets.value[cell];
    }
    return { best: bestOfRows(cosines, k), bestOfTarget };
  },
};

function asLists(
  { foreign, english }: CosineSpace,
  queries: Int32Array,
  { best, bestOfTarget }: NearestRows,
): CosineLists {
  const rowOfClass = new Int32Array(rowCountOf(foreign.vectors)).fill(-1);
  queries.forEach((group, row) => (rowOfClass[group] = row));
  return {
    rowOfWord: foreign.classOfWord.map((group) => rowOfClass[group]),
    scores: best,
    members: transpose(indicator(english.classOfWord, rowCountOf(english.vectors))),
    classOfEnglish: english.classOfWord,
    bestOfTarget,
  };
}
