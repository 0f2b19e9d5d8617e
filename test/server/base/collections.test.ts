import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ByteInterner } from '../../../server/src/base/collections/byte-interner';
import { descendingOrder, topIndices } from '../../../server/src/base/collections/ordering';
import { rankScores } from '../../../server/src/base/kernels/rank-scores';
import { Random } from '../../../server/src/base/collections/random';
import { Vocabulary } from '../../../server/src/base/collections/vocabulary';

const scores = fc.array(fc.oneof(fc.float({ noNaN: true }), fc.integer({ min: -2, max: 2 })), {
  maxLength: 200,
  size: 'max',
});
const stableOrder = (values: number[]) => [...values.keys()].sort((a, b) => Math.sign(values[b] - values[a]) || a - b);

test('descendingOrder is a stable sort by descending score', () => {
  fc.assert(
    fc.property(scores, (values) => {
      expect([...descendingOrder(Float32Array.from(values))]).toEqual(stableOrder(values));
    }),
    { seed: 1 },
  );
});

test('topIndices is the head of that order', () => {
  fc.assert(
    fc.property(scores, fc.integer({ min: 1, max: 30 }), (values, k) => {
      expect([...topIndices(Float32Array.from(values), k)]).toEqual(stableOrder(values).slice(0, k));
    }),
    { seed: 1 },
  );
});

test('equal scores share their middle rank', () => {
  expect([...rankScores(Float32Array.of(1, 5, 3, 3, 3, 1)).ranks]).toEqual([5.5, 1, 3, 3, 3, 5.5]);
  fc.assert(
    fc.property(scores, (values) => {
      const { order, ranks } = rankScores(Float32Array.from(values));
      const count = (isCounted: (other: number) => boolean) => values.filter(isCounted).length;
      expect([...order]).toEqual(stableOrder(values));
      expect([...ranks]).toEqual(
        values.map((own) => (count((other) => other > own) + count((other) => other >= own) + 1) / 2),
      );
    }),
    { seed: 1 },
  );
});

test('the byte interner numbers words as a map of strings does, however many there are', () => {
  const [interner, vocabulary, random] = [new ByteInterner(), new Vocabulary(), new Random(1)];
  const words = Array.from({ length: 30_000 }, () => `é${random.below(9000)}`);
  const ids = words.map((word) => interner.intern(Buffer.from(` ${word}`), 1, Buffer.byteLength(word) + 1));
  expect(ids).toEqual(words.map((word) => vocabulary.add(word)));
});

test('a draw repeats no item, and depends on seed and stream alone', () => {
  const draw = (seed: number, stream: number) => [
    ...new Random(seed, stream).draw(Int32Array.from(Array(50).keys()), 20),
  ];
  expect(new Set(draw(1, 1)).size).toBe(20);
  expect(draw(1, 1)).toEqual(draw(1, 1));
  expect(draw(1, 1)).not.toEqual(draw(1, 2));
  expect(draw(1, 1)).not.toEqual(draw(2, 1));
});
