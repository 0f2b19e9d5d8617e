import type { Analysis, ByRanker, FrequencyBand, HeldOutSplit } from '../../protocol/analysis';
import type { Estimate } from '../../protocol/statistics';
import { differencesOf, estimatesOf } from './statistics';

const CUTOFFS = [1, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50, 70, 100];
const MAX_BANDS = 5;
const MIN_WORDS_PER_BAND = 10;

/**
 * The rank of each word's best correct candidate, and the word's frequency. All arrays list the words in the same
 * order.
 */
export interface HeldOutRanks extends ByRanker<readonly number[]> {
  counts?: readonly number[];
}

export function analyse(third: HeldOutSplit, ranks: HeldOutRanks): Analysis {
  const { model, baseline, counts = [] } = ranks;
  return {
    third,
    scores: forEachRanker(ranks, estimatesOf),
    gain: model && baseline && differencesOf(baseline, model),
    found: forEachRanker(ranks, (each) => each.filter(Number.isFinite).length),
    topK: forEachRanker(ranks, (each) =>
      CUTOFFS.map((k) => ({ k, ...wilsonEstimate(each.filter((rank) => rank <= k).length, each.length) })),
    ),
    byFrequency: frequencyBands(counts).map((words): FrequencyBand => ({
      least: counts[words[0]],
      most: counts[words[words.length - 1]],
      words: words.length,
      scores: forEachRanker(ranks, (each) => estimatesOf(words.map((word) => each[word]))),
    })),
  };
}

/** Groups of about the same size, the rarest first. Words with the same count stay together. */
function frequencyBands(counts: readonly number[]): number[][] {
  const order = [...counts.keys()]
    .filter((word) => Number.isFinite(counts[word]))
    .sort((a, b) => counts[a] - counts[b]);
  const bands: number[][] = [];
  for (let first = 0; first < order.length;) {
    const left = order.length - first;
    const wanted = Math.max(1, Math.min(MAX_BANDS - bands.length, Math.floor(left / MIN_WORDS_PER_BAND)));
    let end = first + Math.round(left / wanted);
    while (end < order.length && counts[order[end]] === counts[order[end - 1]]) end++;
    if (order.length - end < MIN_WORDS_PER_BAND) end = order.length;
    bands.push(order.slice(first, end));
    first = end;
  }
  return bands;
}

/** A share with its 95% Wilson score interval, which needs no resampling. */
function wilsonEstimate(hits: number, total: number): Estimate {
  const z = 1.959964;
  const centre = (hits + (z * z) / 2) / (total + z * z);
  const radius = (z / (total + z * z)) * Math.sqrt((hits * (total - hits)) / total + (z * z) / 4);
  return { value: hits / total, low: Math.max(0, centre - radius), high: Math.min(1, centre + radius) };
}

function forEachRanker<Value>(
  { model, baseline }: HeldOutRanks,
  valueOf: (ranks: readonly number[]) => Value,
): ByRanker<Value> {
  return { model: model && valueOf(model), baseline: baseline && valueOf(baseline) };
}
