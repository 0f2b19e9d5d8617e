import { descendingOrder, forEachRank } from '../collections/ordering';
import type { SparseMatrix } from '../collections/sparse-matrix';
import { combineFeatures, type FeatureContext } from '../features/feature';
import { inBlocks } from '../features/feature-rows';
import { lossOf } from '../features/labels';
import { burstinessRatio, frequencyDifference, idfRatio } from '../features/paper-features';
import type { Pairs } from '../similarity/pairs';
import { summedReciprocalRanks } from '../similarity/ranked-lists';
import { correctRanks } from './metrics';

const statistics = combineFeatures([frequencyDifference, burstinessRatio, idfRatio]);

/**
 * Each word's rank under the ranking that needs no training: the mean of 1 / rank over the paper's signals, frequency,
 * burstiness and IDF. It ranks the paper's candidates whatever the model ranks, so all specs share one baseline.
 */
export async function baselineRanks(
  words: Int32Array,
  context: FeatureContext,
  correct: SparseMatrix,
): Promise<number[]> {
  const signals = await Promise.all(
    context.evidence.signals(context.seed).map(async (signal) => ({ ...signal, found: await signal.lists(words) })),
  );
  const proposals = signals.flatMap(({ proposes, found }) => (proposes ? found : []));
  const named = signals.filter(({ name }) => name !== undefined).map(({ found }) => found);
  const prepared = await statistics.prepare({ ...context, onProgress: () => undefined });

  const ranks: number[] = [];
  for (const pairs of inBlocks(proposals, words)) {
    const sums = summedReciprocalRanks(named, pairs);
    const [difference, ...ratios] = await prepared.columns(pairs);
    for (const similarity of [difference.map((value) => -value), ...ratios])
      addReciprocalRanks(pairs, similarity, sums);
    ranks.push(...correctRanks({ start: pairs.start, loss: lossOf(pairs, correct) }, sums));
  }
  return ranks;
}

function addReciprocalRanks({ words, start }: Pairs, similarity: Float32Array, sums: Float32Array): void {
  for (let set = 0; set < words.length; set++) {
    const scores = similarity.subarray(start[set], start[set + 1]);
    forEachRank(descendingOrder(scores), scores, (place, rank) => (sums[start[set] + place] += 1 / rank));
  }
}
