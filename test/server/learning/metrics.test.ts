import { expect, test } from 'vitest';
import { correctRanks, scoresOf } from '../../../server/src/learning/evaluation/metrics';

/** Scores, with a star on each correct candidate. */
function rankIn(candidates: string) {
  const cells = candidates.split(' ').filter(Boolean);
  const loss = Float32Array.from(cells, (cell) => (cell.endsWith('*') ? 0 : 1));
  return correctRanks({ start: Uint32Array.of(0, cells.length), loss }, Float32Array.from(cells, parseFloat))[0];
}

test.each([
  ['1* 3 2* 0', 2],
  ['5 2 2* 2', 3],
  ['2* 2', 1.5],
  ['2* 2* 1', 1],
  ['3 2', Infinity],
  ['', Infinity],
])('the rank in %j is %d', (candidates, rank) => expect(rankIn(candidates)).toBe(rank));

test('a word with no correct candidate is a miss, and a tie for first is no hit', () => {
  expect(scoresOf([1, 1.5, 100, Infinity])).toEqual({
    top1: 0.25,
    top10: 0.5,
    top100: 0.75,
    mrr: (1 + 1 / 1.5 + 0.01) / 4,
  });
});
