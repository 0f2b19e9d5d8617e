import type { Scores } from '../../protocol/run';
import type { CandidateSets } from '../data/candidate-sets';

/**
 * For each set, the rank of its best-scoring correct candidate, or Infinity if it has none. A tie with wrong candidates
 * gives the middle rank, so that a model gains nothing from scoring all candidates equally.
 */
export function correctRanks({ start, loss }: Pick<CandidateSets, 'start' | 'loss'>, scores: Float32Array): number[] {
  return Array.from({ length: start.length - 1 }, (_, set) => {
    let best = -Infinity;
    for (let row = start[set]; row < start[set + 1]; row++) if (loss[row] === 0) best = Math.max(best, scores[row]);
    if (best === -Infinity) return Infinity;
    let above = 0;
    let tied = 0;
    for (let row = start[set]; row < start[set + 1]; row++) {
      if (scores[row] > best) above++;
      else if (scores[row] === best && loss[row] !== 0) tied++;
    }
    return above + 1 + tied / 2;
  });
}

export function scoresOf(ranks: readonly number[]): Scores {
  const mean = (valueOf: (rank: number) => number): number =>
    ranks.reduce((sum, rank) => sum + valueOf(rank), 0) / Math.max(ranks.length, 1);
  const top = (k: number): number => mean((rank) => (rank <= k ? 1 : 0));
  return { top1: top(1), top10: top(10), top100: top(100), mrr: mean((rank) => 1 / rank) };
}
