import { getOrCompute } from '../../../base/collections/memoize';
import type { Task, Workers } from '../../../base/threads/task';
import { stripExtraFields, type Pairs } from '../../similarity/pairs';
import type { RankedLists } from '../../similarity/ranked-lists';
import { scoresInGroups } from '../../similarity/scatter-lists';

interface Request {
  readonly lists: readonly RankedLists[];
  readonly missing: number;
}

/** Gives each pair's score in the last of the lists that has it, or `missing`. The lists should be in shared memory. */
type ListScorer = (lists: readonly RankedLists[], pairs: Pairs, missing: number) => Promise<Float32Array>;

export const listScoresTask: Task<{ requests: readonly Request[]; pairs: Pairs }, Float32Array[]> = {
  name: 'listScores',
  movedArraysOf: (columns) => columns,
  run: ({ requests, pairs }) => scoresInGroups(requests, pairs),
};

/** The features of a block ask for their signals together, so their requests are collected into one task. */
export function createListScorer(workers: Workers): ListScorer {
  const batches = new Map<Pairs, { requests: Request[]; columns: Promise<Float32Array[]> }>();
  return async (lists, pairs, missing) => {
    const batch = getOrCompute(batches, pairs, () => {
      const requests: Request[] = [];
      const columns = Promise.resolve().then(() => {
        batches.delete(pairs);
        return workers.run(listScoresTask, { requests, pairs: stripExtraFields(pairs) });
      });
      return { requests, columns };
    });
    const index = batch.requests.push({ lists, missing }) - 1;
    return (await batch.columns)[index];
  };
}
