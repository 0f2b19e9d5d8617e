import { Random } from '../../base/collections/random';
import type { Differences, Estimate, Estimates, Metric } from '../../protocol/statistics';
import { credits, forEachMetric } from './metrics';

const RESAMPLES = 2000;

/** Each metric with its percentile bootstrap interval. The same ranks always give the same intervals. */
export function estimatesOf(ranks: ArrayLike<number>): Estimates {
  return estimateMeans(forEachMetric((metric) => Float64Array.from(ranks, credits[metric])));
}

/** The change in each metric from `before` to `after`, which hold the ranks of the same words in the same order. */
export function differencesOf(before: ArrayLike<number>, after: ArrayLike<number>): Differences {
  const changes = forEachMetric((metric) =>
    Float64Array.from(after, (rank, word) => credits[metric](rank) - credits[metric](before[word])),
  );
  const estimates = estimateMeans(changes);
  return forEachMetric((metric) => ({ ...estimates[metric], p: signFlipTest(changes[metric]) }));
}

/** Drawing the words is most of the work, so all metrics share each resample. */
function estimateMeans(values: Record<Metric, Float64Array>): Estimates {
  const { top1, top10, top100, mrr } = values;
  const { length } = mrr;
  const random = new Random(1);
  const sums = forEachMetric(() => new Float64Array(RESAMPLES));
  for (let resample = 0; resample < RESAMPLES; resample++) {
    for (let draw = 0; draw < length; draw++) {
      const word = random.below(length);
      sums.top1[resample] += top1[word];
      sums.top10[resample] += top10[word];
      sums.top100[resample] += top100[word];
      sums.mrr[resample] += mrr[word];
    }
  }
  const tail = 0.025 * RESAMPLES;
  return forEachMetric((metric): Estimate => {
    const means = sums[metric].map((sum) => sum / (length || 1)).sort();
    return { value: sumOf(values[metric]) / (length || 1), low: means[tail], high: means[RESAMPLES - 1 - tail] };
  });
}

/**
 * The p-value of a paired permutation test: how often the sum is at least as far from 0 when each word's two results
 * are swapped at random.
 */
function signFlipTest(changes: Float64Array): number {
  const nonZero = changes.filter((change) => change !== 0);
  // Sums that differ only by rounding error must count as equal.
  const observed = Math.abs(sumOf(nonZero)) - 1e-9;
  const random = new Random(1);
  let extremeCount = 0;
  for (let trial = 0; trial < RESAMPLES; trial++) {
    let sum = 0;
    for (const change of nonZero) sum += random.next() < 0.5 ? change : -change;
    if (Math.abs(sum) >= observed) extremeCount++;
  }
  return (extremeCount + 1) / (RESAMPLES + 1);
}

function sumOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}
