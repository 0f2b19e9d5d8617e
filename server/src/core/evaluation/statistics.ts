import type { Differences, Estimate, Estimates, Metric } from '../../messages/statistics';
import { Random } from '../collections/random';

const RESAMPLES = 2000;

/** What one word adds to each metric, by the rank of its best correct candidate. */
const credits: Record<Metric, (rank: number) => number> = {
  top1: (rank) => Number(rank <= 1),
  top10: (rank) => Number(rank <= 10),
  top100: (rank) => Number(rank <= 100),
  mrr: (rank) => 1 / rank,
};

/** Each metric with its percentile bootstrap interval. The same ranks always give the same intervals. */
export function estimatesOf(ranks: ArrayLike<number>): Estimates {
  return forEachMetric((credit) => estimateMean(Float64Array.from(ranks, credit)));
}

/** From `before` to `after`, which hold the ranks of the same words in the same order. */
export function differencesOf(before: ArrayLike<number>, after: ArrayLike<number>): Differences {
  return forEachMetric((credit) => {
    const changes = Float64Array.from(after, (rank, word) => credit(rank) - credit(before[word]));
    return { ...estimateMean(changes), p: signFlipTest(changes) };
  });
}

function forEachMetric<Value>(valueOf: (credit: (rank: number) => number) => Value): Record<Metric, Value> {
  const { top1, top10, top100, mrr } = credits;
  return { top1: valueOf(top1), top10: valueOf(top10), top100: valueOf(top100), mrr: valueOf(mrr) };
}

function estimateMean(values: Float64Array): Estimate {
  const { length } = values;
  if (length === 0) return { value: 0, low: 0, high: 0 };
  const random = new Random(1);
  const means = new Float64Array(RESAMPLES).map(() => {
    let sum = 0;
    for (let draw = 0; draw < length; draw++) sum += values[random.below(length)];
    return sum / length;
  });
  means.sort();
  const tail = 0.025 * RESAMPLES;
  return { value: sumOf(values) / length, low: means[tail], high: means[RESAMPLES - 1 - tail] };
}

/** How often the sum is as far from 0 when each word's two results may be swapped. */
function signFlipTest(changes: Float64Array): number {
  const moved = changes.filter((change) => change !== 0);
  // Sums that are equal but for rounding must count.
  const observed = Math.abs(sumOf(moved)) - 1e-9;
  const random = new Random(1);
  let asFar = 0;
  for (let trial = 0; trial < RESAMPLES; trial++) {
    let sum = 0;
    for (const change of moved) sum += random.next() < 0.5 ? change : -change;
    if (Math.abs(sum) >= observed) asFar++;
  }
  return (asFar + 1) / (RESAMPLES + 1);
}

function sumOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}
