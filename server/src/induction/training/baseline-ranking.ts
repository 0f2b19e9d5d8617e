import { gather } from '../../base/collections/ordering';
import { rankScores } from '../../base/kernels/rank-scores';
import type { Task } from '../../base/threads/task';
import { correctRanks } from '../../learning/evaluation/metrics';
import type { Pairs } from '../similarity/pairs';
import type { RankedLists } from '../similarity/ranked-lists';
import { summedReciprocalRanks } from '../similarity/scatter-lists';

const KEPT_CANDIDATES = 1000;

export interface BaselineRanking {
  /** The rank of the word's best correct candidate. */
  readonly rank: number;
  /** The best candidates, and the rank of each. */
  readonly candidates: Int32Array;
  readonly ranks: Float32Array;
}

interface BaselineBlock {
  readonly pairs: Pairs;
  readonly loss: Float32Array;
  /** Each signal's lists. If those would have to be copied, each pair's sum of 1 / rank over them. */
  readonly signals: (readonly RankedLists[])[] | Float32Array;
  /** Of the two words' frequencies. Lower is better. */
  readonly difference: Float32Array;
  readonly ratios: readonly Float32Array[];
}

/** Adds 1 / rank by each statistic to the sums, and ranks each word's candidates by them. */
export const rankBaselineTask: Task<BaselineBlock, BaselineRanking[]> = {
  name: 'rankBaseline',
  run({ pairs, loss, signals, difference, ratios }) {
    const sums = Array.isArray(signals) ? summedReciprocalRanks(signals, pairs) : signals;
    const closeness = new Float32Array(difference.length);
    for (let row = 0; row < closeness.length; row++) closeness[row] = -difference[row];
    for (const similarity of [closeness, ...ratios]) addReciprocalRanks(pairs, similarity, sums);
    const ranks = correctRanks({ start: pairs.start, loss }, sums);
    return ranks.map((rank, set) => ({ rank, ...bestCandidates(pairs, set, sums) }));
  },
};

/** The baseline rank of each candidate in `wanted`. Infinity for one outside the best `KEPT_CANDIDATES`. */
export function ranksAmong({ candidates, ranks }: BaselineRanking, wanted: Int32Array): Float32Array {
  return new Float32Array(wanted.length).map((_, i) => ranks[candidates.indexOf(wanted[i])] ?? Infinity);
}

export function bestCandidates(
  { start, candidates }: Pairs,
  set: number,
  sums: Float32Array,
): Omit<BaselineRanking, 'rank'> {
  const { order, ranks } = rankScores(sums.subarray(start[set], start[set + 1]));
  const best = order.subarray(0, KEPT_CANDIDATES);
  return { candidates: gather(candidates.subarray(start[set]), best), ranks: gather(ranks, best) };
}

function addReciprocalRanks({ words, start }: Pairs, similarity: Float32Array, sums: Float32Array): void {
  for (let set = 0; set < words.length; set++) {
    const first = start[set];
    const { ranks } = rankScores(similarity.subarray(first, start[set + 1]));
    for (let i = 0; i < ranks.length; i++) sums[first + i] += 1 / ranks[i];
  }
}
