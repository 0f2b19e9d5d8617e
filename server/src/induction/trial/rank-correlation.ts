import { descendingOrder } from '../../base/collections/ordering';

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
  const order = descendingOrder(values);
  const ranks = new Float64Array(values.length);
  for (let from = 0, to = 1; from < order.length; from = to++) {
    while (to < order.length && values[order[to]] === values[order[from]]) to++;
    for (const row of order.subarray(from, to)) ranks[row] = (from + to - order.length) / 2;
  }
  const length = Math.sqrt(ranks.reduce((sum, rank) => sum + rank * rank, 0));
  return ranks.map((rank) => rank / (length || 1));
}
