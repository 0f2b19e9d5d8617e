import type { Metric } from '../../protocol/statistics';
import type { Scores } from '../../protocol/run';
import type { CandidateSets } from '../data/candidate-sets';

/** What one word adds to each metric, by the rank of its best correct candidate. */
export const credits: Record<Metric, (rank: number) => number> = {
  top1: (rank) => Number(rank <= 1),
  top10: (rank) => Number(rank <= 10),
  top100: (rank) => Number(rank <= 100),
  mrr: (rank) => 1 / rank,
};

/**
 * For each set, the rank of its best-scoring correct candidate, or Infinity if it has none. A tie with wrong candidates
 * gives the middle rank, so that a model gains nothing from scoring all candidates equally.
 */
export function correctRanks({ start, loss }: Pick<CandidateSets, 'start' | 'loss'>, scores: Float32Array): number[] {
  const ranks: number[] = [];
  for (let set = 0; set + 1 < start.length; set++) ranks.push(correctRank(loss, scores, start[set], start[set + 1]));
  return ranks;
}

function correctRank(loss: Float32Array, scores: Float32Array, first: number, end: number): number {
  let best = -Infinity;
  for (let row = first | 0; row < end; row++) if (loss[row] === 0) best = Math.max(best, scores[row]);
  if (best === -Infinity) return Infinity;
  let above = 0;
  let tied = 0;
  for (let row = first | 0; row < end; row++) {
    if (scores[row] > best) above++;
    else if (scores[row] === best && loss[row] !== 0) tied++;
  }
  return above + 1 + tied / 2;
}

export function scoresOf(ranks: readonly number[]): Scores {
  const count = Math.max(ranks.length, 1);
  return forEachMetric((metric) => ranks.reduce((sum, rank) => sum + credits[metric](rank), 0) / count);
}

export function forEachMetric<Value>(valueOf: (metric: Metric) => Value): Record<Metric, Value> {
  return { top1: valueOf('top1'), top10: valueOf('top10'), top100: valueOf('top100'), mrr: valueOf('mrr') };
}
