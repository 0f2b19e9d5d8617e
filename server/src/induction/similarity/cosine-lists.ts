import { indicator, rowCountOf, transpose } from '../../base/collections/sparse-matrix';
import type { Workers } from '../../base/threads/task';
import type { CosineSpace } from './cosine-space';
import { findNearestRows } from './nearest-rows';
import type { RankedLists } from './ranked-lists';

export interface CosineLists extends RankedLists {
  /** For each English class, its highest cosines with the foreign words that were searched. */
  readonly bestOfTarget: Float32Array;
}

/** The `k` English classes with the highest cosine, for each of `words`. */
export async function findCosineLists(
  { foreign, english }: CosineSpace,
  words: Int32Array,
  k: number,
  workers: Workers,
): Promise<CosineLists> {
  const queries = Int32Array.from(new Set(words.map((word) => foreign.classOfWord[word])));
  const rowOfClass = new Int32Array(rowCountOf(foreign.vectors)).fill(-1);
  queries.forEach((group, row) => (rowOfClass[group] = row));
  const search = { vectors: foreign.vectors, queries, targets: english.vectors, k };
  const { best, bestOfTarget } = await findNearestRows(search, workers);
  return {
    rowOfWord: Int32Array.from(foreign.classOfWord, (group) => rowOfClass[group]),
    scores: best,
    members: transpose(indicator(english.classOfWord, rowCountOf(english.vectors))),
    classOfEnglish: english.classOfWord,
    bestOfTarget,
  };
}
