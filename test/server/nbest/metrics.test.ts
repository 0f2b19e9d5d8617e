import { expect, test } from 'vitest';
import { CorpusTally } from '../../../server/src/nbest/metrics/corpus-tally';
import { metrics } from '../../../server/src/nbest/metrics/metrics';
import type { MetricName } from '../../../server/src/protocol/reranking';

// The values are from jiwer 4.0.0 and sacreBLEU 2.6.0, with tokenize="none". Sentences have add-k smoothing with k = 1.
const reference = 'the cat sat on the mat';
const cases: [hypothesis: string, references: string[], bleu: number, wer: number][] = [
  [reference, [reference], 1, 0],
  ['the cat is on the mat', [reference], 0.48549177170732355, 1 / 6],
  ['the cat', [reference], 0.13533528323661276, 4 / 6],
  ['the the the the the the the', [reference], 0.1920561263749893, 5 / 6],
  ['The cat sat on a mat today', [reference], 0.357456728849784, 0.5],
  ['dogs bark', [reference], 0, 1],
  ['', ['the cat'], 0, 1],
  ['a cat sat on the rug', [`${reference} today`, 'a cat is on rug'], 0.7071067811865478, 0.4],
];

const lossOf = (name: MetricName, hypothesis: string, references: string[]) =>
  metrics[name].sentenceLoss(metrics[name].counterFor(references)(hypothesis));

test.each(cases)('%j against %j', (hypothesis, references, bleu, wer) => {
  expect(lossOf('bleu', hypothesis, references)).toBeCloseTo(1 - bleu, 12);
  expect(lossOf('wer', hypothesis, references)).toBeCloseTo(wer, 12);
});

test.each([
  ['bleu', 0.2906428052671522],
  ['wer', 0.5526315789473685],
] as const)('corpus %s sums the counts of the sentences', (metric, expected) => {
  const tally = new CorpusTally(metric);
  const list = { key: '', losses: [], baselineScores: [] };
  for (const [text, [reference]] of cases.slice(0, -1))
    tally.add({ ...list, reference, texts: [text, reference] }, 0, 1);
  const figure = expect.closeTo(expected, 12);
  expect(tally.result()).toEqual({ metric, baseline: figure, reranked: figure, oracle: metric === 'bleu' ? 1 : 0 });
  tally.add({ ...list, reference: undefined, texts: ['a'] }, 0, 0);
  expect(tally.result()).toBeUndefined();
});

test.each(['bleu', 'wer'] as const)('%s ignores the kind of space and the way an accent is stored', (metric) => {
  expect(lossOf(metric, 'el\u00a0nin\u0303o\tcome  pan', ['el niño come pan'])).toBe(0);
});
