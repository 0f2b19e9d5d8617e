import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toSevenDigits } from '../../../server/src/base/files/decimal';

test('the quick rounding of a 32-bit float is that of toPrecision', () => {
  const ties = fc.integer({ min: -(2 ** 24), max: 2 ** 24 }).map((whole) => whole / 16);
  const scores = fc.oneof(
    fc.float(),
    ties,
    fc.integer().map((whole) => Math.fround(whole / 1e9)),
  );
  const property = fc.property(scores, (score) => void expect(toSevenDigits(score)).toBe(Number(score.toPrecision(7))));
  fc.assert(property, { numRuns: 5000 });
});
