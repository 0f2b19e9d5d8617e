import { wordsOf, type Metric } from './metric';

const ORDERS = [1, 2, 3, 4];

/**
 * BLEU on the tokens as they are. The counts are the matches of each order, the hypothesis's n-grams of each order, and
 * the length of the closest reference. A sentence's BLEU adds 1 to the counts above unigrams (Lin and Och, 2004).
 */
export const bleu: Metric = {
  counterFor(references) {
    const referenceWords = references.map(wordsOf);
    const lengths = referenceWords.map(({ length }) => length).sort((a, b) => a - b);
    const allowed = new Map<string, number>();
    for (const words of referenceWords) {
      for (const [ngram, count] of ORDERS.flatMap((order) => [...countNgrams(words, order)]))
        allowed.set(ngram, Math.max(count, allowed.get(ngram) ?? 0));
    }
    return (hypothesis) => {
      const words = wordsOf(hypothesis);
      const matches = ORDERS.map((order) => {
        let sum = 0;
        for (const [ngram, count] of countNgrams(words, order)) sum += Math.min(count, allowed.get(ngram) ?? 0);
        return sum;
      });
      const gap = (length: number): number => Math.abs(length - words.length);
      const closest = lengths.reduce((best, length) => (gap(length) < gap(best) ? length : best));
      return [...matches, ...ORDERS.map((order) => Math.max(0, words.length - order + 1)), closest];
    };
  },
  sentenceLoss: (counts) => 1 - bleuOf(counts, 1),
  corpusFigure: (counts) => bleuOf(counts, 0),
};

function countNgrams(words: readonly string[], order: number): Map<string, number> {
  const counts = new Map<string, number>();
  for (let start = 0; start + order <= words.length; start++) {
    let ngram = words[start];
    for (let i = 1; i < order; i++) ngram += ` ${words[start + i]}`;
    counts.set(ngram, (counts.get(ngram) ?? 0) + 1);
  }
  return counts;
}

function bleuOf(counts: readonly number[], smoothing: number): number {
  const [length, referenceLength] = [counts[ORDERS.length], counts[2 * ORDERS.length]];
  let logPrecision = 0;
  for (const index of ORDERS.keys()) {
    const added = index === 0 ? 0 : smoothing;
    if (counts[index] + added === 0) return 0;
    logPrecision += Math.log((counts[index] + added) / (counts[ORDERS.length + index] + added)) / ORDERS.length;
  }
  return Math.exp(logPrecision + Math.min(0, 1 - referenceLength / length));
}
