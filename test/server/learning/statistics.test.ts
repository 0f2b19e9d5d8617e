import { expect, test } from 'vitest';
import { scoresOf } from '../../../server/src/learning/evaluation/metrics';
import { differencesOf, estimatesOf } from '../../../server/src/learning/evaluation/statistics';

const ranks = (hits: number, misses: number) => [...Array(hits).fill(1), ...Array(misses).fill(Infinity)];

test('the estimates are the scores', () => {
  const some = [1, 1.5, 7, 50, 200, Infinity];
  for (const [metric, score] of Object.entries(scoresOf(some)))
    expect(estimatesOf(some)[metric].value).toBeCloseTo(score);
});

test("an interval agrees with the normal approximation's", () => {
  const { low, high } = estimatesOf(ranks(280, 120)).top1;
  const margin = 1.96 * Math.sqrt((0.7 * 0.3) / 400);
  expect(low).toBeCloseTo(0.7 - margin, 2);
  expect(high).toBeCloseTo(0.7 + margin, 2);
});

test("p agrees with the exact sign test's, whatever the words that did not move", () => {
  // 8 gained and 2 lost: 2 × (1 + 10 + 45) / 1024.
  const { value, p } = differencesOf([...ranks(2, 8), ...ranks(50, 40)], [Infinity, Infinity, ...ranks(58, 40)]).top1;
  expect(value).toBeCloseTo(0.06);
  expect(Math.abs(p - 0.109)).toBeLessThan(0.02);
});

test('no change is not significant', () => {
  expect(differencesOf(ranks(3, 3), ranks(3, 3)).mrr).toEqual({ value: 0, low: 0, high: 0, p: 1 });
});
