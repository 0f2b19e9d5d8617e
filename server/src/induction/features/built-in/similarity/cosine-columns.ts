import type { SparseMatrix } from '../../../../base/collections/sparse-matrix';
import type { Task } from '../../../../base/threads/task';
import { cosinesOf } from '../../../similarity/cosine-space';
import { NEIGHBOURHOOD } from '../../../similarity/nearest-rows';
import { type Pairs, takeSquareRoots } from '../../../similarity/pairs';
import { listedScores, reciprocalRanks } from '../../../similarity/ranked-lists';
import type { SearchedSpace } from './searched-space';

const UNLISTED_SHARE = 0.6;
const RANK_VALUES = Float32Array.from({ length: NEIGHBOURHOOD + 1 }, (_, above) => 1 / Math.sqrt(above + 1));

interface ColumnsJob {
  readonly searched: SearchedSpace;
  readonly pairs: Pairs;
  /** Estimates the cosines that the search did not find. */
  readonly isDraft?: true;
  /** Cosines that are computed already, foreign word by English word. */
  readonly known?: SparseMatrix;
}

/** Each pair's cosine, followed by the columns that are derived from it. */
export const cosineColumnsTask: Task<ColumnsJob, Float32Array[]> = {
  name: 'cosineColumns',
  run: ({ searched, pairs, isDraft, known }) =>
    deriveColumns(
      isDraft ? estimateCosines(searched, pairs) : cosinesOf(searched.space, pairs, known),
      searched,
      pairs,
    ),
};

function deriveColumns(
  cosines: Float32Array,
  { lists, foreignMean, englishTop, englishMean }: SearchedSpace,
  pairs: Pairs,
): Float32Array[] {
  const { words, start, candidates } = pairs;
  const { rowOfWord, classOfEnglish } = lists;
  const csls = new Float32Array(cosines.length);
  const reverseGap = new Float32Array(cosines.length);
  const reverseRank = new Float32Array(cosines.length);
  for (let set = 0; set < words.length; set++) {
    const mean = foreignMean[rowOfWord[words[set]]];
    for (let row = start[set] | 0, end = start[set + 1] | 0; row < end; row++) {
      const cosine = cosines[row];
      const group = classOfEnglish[candidates[row]];
      const top = group * NEIGHBOURHOOD;
      csls[row] = 2 * cosine - mean - englishMean[group];
      reverseGap[row] = cosine - englishTop[top];
      // The search added the terms in a different order, so its score for this pair may differ in the last digits.
      const threshold = cosine + 1e-5;
      if (englishTop[top + NEIGHBOURHOOD - 1] > threshold || cosine === 0) continue;
      let above = 0;
      while (englishTop[top + above] > threshold) above++;
      reverseRank[row] = RANK_VALUES[above];
    }
  }
  return [cosines, csls, reverseGap, takeSquareRoots(reciprocalRanks([lists], pairs)), reverseRank];
}

/** The cosines that the search found. If the word's list is full, any other pair gets a share of its lowest cosine. */
function estimateCosines({ lists, cosines: found, length }: SearchedSpace, pairs: Pairs): Float32Array {
  const nearest = { ...lists, scores: { ...lists.scores, value: found } };
  const cosines = listedScores([nearest], pairs, 0);
  const { start, value } = nearest.scores;
  for (let set = 0; set < pairs.words.length; set++) {
    const list = nearest.rowOfWord[pairs.words[set]];
    if (start[list + 1] - start[list] < length) continue;
    let lowest = Infinity;
    for (let cell = start[list]; cell < start[list + 1]; cell++) lowest = Math.min(lowest, value[cell]);
    const estimate = UNLISTED_SHARE * lowest;
    for (let row = pairs.start[set] | 0, end = pairs.start[set + 1] | 0; row < end; row++)
      cosines[row] += estimate * Number(cosines[row] === 0);
  }
  return cosines;
}
