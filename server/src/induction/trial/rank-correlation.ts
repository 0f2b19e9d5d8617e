import { rankScores } from '../../base/kernels/rank-scores';

/** Returns a function that gives Spearman's correlation of its argument with each column. A constant gives 0. */
export function rankCorrelator(columns: readonly Float32Array[]): (values: Float32Array) => number[] {
  const ranked = columns.map(unitRanks);
  return (values) => {
    const own = unitRanks(values);
    return ranked.map((ranks) => ranks.reduce((sum, rank, row) => sum + rank * own[row], 0));
  };
}

/** The values' ranks, centred on 0 and scaled to length 1. Equal values share their middle rank. */
function unitRanks(values: Float32Array): Float64Array {
  const middle = (values.length + 1) / 2;
  const ranks = Float64Array.from(rankScores(values).ranks, (rank) => rank - middle);
  const length = Math.sqrt(ranks.reduce((sum, rank) => sum + rank * rank, 0));
  return ranks.map((rank) => rank / (length || 1));
}
