import { descendingOrder, forEachRank, gather } from '../../base/collections/ordering';
import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import { correctRanks } from '../../learning/evaluation/metrics';
import { burstinessRatio, frequencyDifference, idfRatio } from '../features/built-in/paper/paper-features';
import { combineFeatures, type FeatureContext } from '../features/feature';
import { splitIntoBlocks } from '../features/feature-rows';
import { lossOf } from '../features/labels';
import type { ParallelText } from '../signals/parallel/parallel-text';
import type { Pairs } from '../similarity/pairs';
import { listedScores, summedReciprocalRanks, unionOfLists, wordLists } from '../similarity/ranked-lists';

const statistics = combineFeatures([frequencyDifference, burstinessRatio, idfRatio]);
const KEPT_CANDIDATES = 1000;

export interface BaselineRanking {
  /** The rank of the word's best correct candidate. */
  readonly rank: number;
  /** The best candidates, and the rank of each. */
  readonly candidates: Int32Array;
  readonly ranks: Float32Array;
}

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

  const rankings: BaselineRanking[] = [];
  for (const pairs of splitIntoBlocks(proposals, words)) {
    const sums = summedReciprocalRanks(named, pairs);
    const [difference, ...ratios] = await prepared.columns(pairs);
    for (const similarity of [difference.map((value) => -value), ...ratios])
      addReciprocalRanks(pairs, similarity, sums);
    const ranks = correctRanks({ start: pairs.start, loss: lossOf(pairs, correct) }, sums);
    ranks.forEach((rank, set) => rankings.push({ rank, ...bestCandidates(pairs, set, sums) }));
  }
  return rankings;
}

/** The baseline rank of each candidate in `wanted`. Infinity for one outside the best `KEPT_CANDIDATES`. */
export function ranksAmong({ candidates, ranks }: BaselineRanking, wanted: Int32Array): Float32Array {
  return new Float32Array(wanted.length).map((_, i) => ranks[candidates.indexOf(wanted[i])] ?? Infinity);
}

function bestCandidates({ start, candidates }: Pairs, set: number, sums: Float32Array): Omit<BaselineRanking, 'rank'> {
  const scores = sums.subarray(start[set], start[set + 1]);
  const order = descendingOrder(scores);
  const ranks = new Float32Array(scores.length);
  forEachRank(order, scores, (place, rank) => (ranks[place] = rank));
  const best = order.subarray(0, KEPT_CANDIDATES);
  return { candidates: gather(candidates.subarray(start[set]), best), ranks: gather(ranks, best) };
}

function addReciprocalRanks({ words, start }: Pairs, similarity: Float32Array, sums: Float32Array): void {
  for (let set = 0; set < words.length; set++) {
    const scores = similarity.subarray(start[set], start[set + 1]);
    forEachRank(descendingOrder(scores), scores, (place, rank) => (sums[start[set] + place] += 1 / rank));
  }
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
