import type { Task } from '../../../base/threads/task';
import type { Pairs } from '../../similarity/pairs';
import { listedScores, type RankedLists } from '../../similarity/ranked-lists';

/** Each pair's score in the lists, or NaN. The lists should be in shared memory. */
export const listScoresTask: Task<{ lists: readonly RankedLists[]; pairs: Pairs }, Float32Array> = {
  name: 'listScores',
  run: ({ lists, pairs }) => listedScores(lists, pairs, NaN),
};
