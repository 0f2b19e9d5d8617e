import { descendingOrder, forEachRank } from '../collections/ordering';
import { combineFeatures, type FeatureContext } from '../features/feature';
import { burstinessRatio, frequencyDifference, idfRatio } from '../features/paper-features';
import type { SignalBlock } from '../signals/evidence';

/** The ranking that needs no training: the mean of 1 / rank over the signals, frequency, burstiness and IDF. */
export function prepareBaseline(context: FeatureContext): (block: SignalBlock) => Float32Array {
  const statisticsOf = combineFeatures([frequencyDifference, burstinessRatio, idfRatio]).prepare(context);
  return (block) => {
    const [difference, ...ratios] = statisticsOf(block);
    const similarities = [difference.map((value) => -value), ...ratios];
    const sums = block.reciprocalRanks.slice();
    for (let set = 0; set < block.words.length; set++) {
      const first = block.start[set];
      for (const column of similarities) {
        const scores = column.subarray(first, block.start[set + 1]);
        forEachRank(descendingOrder(scores), scores, (index, rank) => (sums[first + index] += 1 / rank));
      }
    }
    const rankingCount = Object.keys(block.scores).length + similarities.length;
    return sums.map((sum) => sum / rankingCount);
  };
}
