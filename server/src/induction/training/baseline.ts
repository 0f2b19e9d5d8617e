import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import { mapInOrder } from '../../base/threads/task';
import { correctRanks } from '../../learning/evaluation/metrics';
import { burstinessRatio, frequencyDifference, idfRatio } from '../features/built-in/paper/paper-features';
import { combineFeatures, type FeatureContext } from '../features/feature';
import { splitIntoBlocks } from '../features/feature-rows';
import { lossOf } from '../features/labels';
import type { ParallelText } from '../signals/parallel/parallel-text';
import type { Pairs } from '../similarity/pairs';
import { listedScores, unionOfLists, wordLists } from '../similarity/ranked-lists';
import { areShared, summedReciprocalRanks } from '../similarity/scatter-lists';
import { bestCandidates, rankBaselineTask, type BaselineRanking } from './baseline-ranking';

const statistics = combineFeatures([frequencyDifference, burstinessRatio, idfRatio]);

/**
 * Ranks each word's candidates without training, by the mean of 1 / rank over the paper's signals, frequency,
 * burstiness and IDF. It always uses the paper's candidates, even if the model has others, so all specs share one
 * baseline.
 */
export async function baselineRankings(
  words: Int32Array,
  context: FeatureContext,
  correct: SparseMatrix,
): Promise<BaselineRanking[]> {
  const { parallel, corpora } = context.evidence;
  if (parallel && corpora[0].isParallel) return linkCountRankings(words, parallel, correct);
  const signals = await Promise.all(
    context.evidence.signals(context.seed).map(async (signal) => ({ ...signal, found: await signal.lists(words) })),
  );
  const proposals = signals.flatMap(({ proposes, found }) => (proposes ? found : []));
  const named = signals.filter(({ name }) => name !== undefined).map(({ found }) => found);
  const prepared = await statistics.prepare({ ...context, onProgress: () => undefined });

  const rankBlock = async (pairs: Pairs): Promise<BaselineRanking[]> => {
    const [difference, ...ratios] = await prepared.columns(pairs);
    const block = {
      pairs,
      loss: lossOf(pairs, correct),
      signals: areShared(named.flat()) ? named : summedReciprocalRanks(named, pairs),
      difference,
      ratios,
    };
    return context.workers.run(rankBaselineTask, block);
  };
  const rankings: BaselineRanking[] = [];
  for await (const block of mapInOrder(splitIntoBlocks(proposals, words), context.workers.threads, rankBlock)) {
    for (const ranking of block) rankings.push(ranking);
  }
  return rankings;
}

/** With parallel text alone, the baseline ranks by the number of links between whole words, as a user of any aligner could. */
async function linkCountRankings(
  words: Int32Array,
  text: ParallelText,
  correct: SparseMatrix,
): Promise<BaselineRanking[]> {
  const lists = [wordLists((await text.links()).counts.words.agreed)];
  const pairs = unionOfLists(lists, words);
  const links = listedScores(lists, pairs, 0);
  return correctRanks({ start: pairs.start, loss: lossOf(pairs, correct) }, links).map((rank, set) => ({
    rank,
    ...bestCandidates(pairs, set, links),
  }));
}
