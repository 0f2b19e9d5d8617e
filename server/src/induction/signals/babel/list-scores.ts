import { getOrCompute } from '../../../base/collections/memoize';
import type { Pairs } from '../../similarity/pairs';
import { listedScores, type RankedLists } from '../../similarity/ranked-lists';
import { scoresInGroups } from '../../similarity/scatter-lists';

interface Batch {
  readonly groups: { lists: readonly RankedLists[]; missing: number }[];
  readonly columns: Promise<Float32Array[]>;
}

const batches = new Map<Pairs, Batch>();

/**
 * Each pair's score in the last of the lists that has it, or `missing`. The features of a block ask for their signals
 * together, so the requests are collected and answered in one pass. Sending the result back from a worker would cost more.
 */
export async function listScores(lists: readonly RankedLists[], pairs: Pairs, missing: number): Promise<Float32Array> {
  // An entry for a class stands for many words, so looking up the pairs is faster.
  if (lists.length === 1 && !lists[0].isByWord) return listedScores(lists, pairs, missing);
  const batch = getOrCompute(batches, pairs, (): Batch => {
    const groups: Batch['groups'] = [];
    const columns = Promise.resolve().then(() => {
      batches.delete(pairs);
      return scoresInGroups(groups, pairs);
    });
    return { groups, columns };
  });
  const index = batch.groups.push({ lists, missing }) - 1;
  return (await batch.columns)[index];
}
