import { expect, test } from 'vitest';
import { analyse } from '../../../server/src/learning/evaluation/analysis';
import { verdictOf } from '../../../server/src/protocol/comparison-wording';
import { changedWords, measurePairs, pairWords } from '../../../server/src/results/compare/paired-words';
import { changedLines } from '../../../server/src/results/compare/setup-changes';

const repeat = (times: number, value: number) => Array<number>(times).fill(value);

test('the top-k curve counts ranks up to k, with the Wilson interval', () => {
  const { topK, found, gain } = analyse('test', {
    model: [...repeat(5, 1), 1.5, 4, 100, 101, Infinity],
    baseline: null,
  });
  const at = (wanted: number) => topK.model!.find(({ k }) => k === wanted)!;
  expect([1, 2, 3, 4, 100].map((k) => at(k).value)).toEqual([0.5, 0.6, 0.6, 0.7, 0.8]);
  expect(at(1).low).toBeCloseTo(0.2366, 4);
  expect(at(1).high).toBeCloseTo(0.7634, 4);
  expect(found).toEqual({ model: 9, baseline: null });
  expect([topK.baseline, gain]).toEqual([null, null]);
});

test('frequency bands are of like size, rarest first, and keep equal counts together', () => {
  const bandsOf = (counts: number[]) =>
    analyse('test', { model: counts.map((count) => (count > 40 ? 1 : 2)), baseline: null, counts }).byFrequency.map(
      ({ least, most, words, scores }) => [least, most, words, scores.model!.top1.value],
    );
  expect(bandsOf(Array.from({ length: 100 }, (_, i) => 100 - i))).toEqual([
    [1, 20, 20, 0],
    [21, 40, 20, 0],
    [41, 60, 20, 1],
    [61, 80, 20, 1],
    [81, 100, 20, 1],
  ]);
  expect(bandsOf([...repeat(70, 10), ...repeat(27, 50), ...repeat(3, 900)])).toEqual([
    [10, 10, 70, 0],
    [50, 900, 30, 1],
  ]);
  expect(bandsOf([3, 4])).toEqual([[3, 4, 2, 0]]);
});

const heldOut = (third: 'test' | 'blind', ranks: Record<string, number>, translations = ['x']) =>
  Object.entries(ranks).map(([word, rank]) => ({ word, third, rank, best: null, translations }));

test('runs with the same split are paired third by third, by word and not by position', () => {
  const pairs = pairWords({
    before: [...heldOut('test', { a: 1, b: 50, c: Infinity, d: 2, e: Infinity }), ...heldOut('blind', { f: 1 })],
    after: [...heldOut('test', { e: Infinity, d: 1, c: 1, b: 40, a: 4 }), ...heldOut('blind', { f: 1 })],
  });
  expect([...pairs.keys()]).toEqual(['test', 'blind']);
  const words = pairs.get('test')!;
  expect(measurePairs('test', words)).toMatchObject({ words: 5, gained: 3, lost: 1, change: { top1: { value: 0.2 } } });
  expect(changedWords(words, 'gained').map(({ word, before }) => [word, before.rank])).toEqual([
    ['c', null],
    ['d', 2],
    ['b', 50],
  ]);
  expect(changedWords(words, 'lost').map(({ word }) => word)).toEqual(['a']);
});

test('words that a grown dictionary adds are left out, and the thirds stay apart', () => {
  const before = [...heldOut('test', { a: 1 }), ...heldOut('blind', { b: 3 })];
  const pairs = pairWords({ before, after: [...before, ...heldOut('test', { c: 1 })] });
  expect([...pairs].map(([scope, { length }]) => [scope, length])).toEqual([
    ['test', 1],
    ['blind', 1],
  ]);
});

test('runs with different splits are paired on what both held out, in either third', () => {
  const before = [...heldOut('test', { a: 1, b: 2 }), ...heldOut('blind', { c: 3 })];
  const after = [...heldOut('test', { c: 1, d: 1 }), ...heldOut('blind', { a: 1 }, ['x', 'y'])];
  const pairs = pairWords({ before, after });
  expect([...pairs.keys()]).toEqual(['shared']);
  expect(measurePairs('shared', pairs.get('shared')!)).toMatchObject({ words: 2, retranslated: 1, gained: 1, lost: 0 });
  expect(changedWords(pairs.get('shared')!, 'gained')).toMatchObject([{ word: 'c', third: 'test' }]);
  expect(pairWords({ before, after: heldOut('test', { z: 1 }) }).size).toBe(0);
});

test.each([
  [{ value: 0.1, low: 0.05, high: 0.2, p: 0.0005 }, 'Significantly better (p < 0.001)'],
  [{ value: -0.1, low: -0.2, high: -0.01, p: 0.031 }, 'Significantly worse (p = 0.031)'],
  [{ value: 0.1, low: 0.01, high: 0.2, p: 0.06 }, 'Could be chance (p = 0.060)'],
  [{ value: 0, low: -0.1, high: 0.1, p: 1 }, 'Could be chance (p = 1.00)'],
  [{ value: 0, low: 0, high: 0, p: 1 }, 'No change'],
])('%o reads "%s"', (difference, text) => expect(verdictOf(difference).text).toBe(text));

test('a long spec that was rewritten counts as replaced whole', () => {
  const lines = changedLines(`same\n${'a\n'.repeat(3000)}`, `same\n${'b\n'.repeat(3000)}`);
  expect([lines.length, lines[0], lines[3001]]).toEqual([
    6002,
    { change: 'removed', line: 1, text: 'same' },
    { change: 'added', line: 1, text: 'same' },
  ]);
});
