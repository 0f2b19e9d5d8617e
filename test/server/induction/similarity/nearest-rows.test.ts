import { describe, expect, test } from 'vitest';
import { range } from '../../../../server/src/base/collections/ordering';
import { Random } from '../../../../server/src/base/collections/random';
import { indicator, SparseBuilder, unitRows } from '../../../../server/src/base/collections/sparse-matrix';
import { inlineWorkers } from '../../../../server/src/base/threads/task';
import { rankShortlist } from '../../../../server/src/induction/similarity/cosine-lists';
import { cosinesOf, cosinesOfCells } from '../../../../server/src/induction/similarity/cosine-space';
import { prunedLists } from '../../../../server/src/induction/similarity/inverted-lists';
import {
  exhaustiveSearch,
  findNearestRows,
  NEIGHBOURHOOD,
  type SearchLimits,
} from '../../../../server/src/induction/similarity/nearest-rows';

const random = new Random(5);

/** Early dimensions are common and late ones rare, as words are. Small whole numbers keep the sums exact. */
const randomRows = (count: number) =>
  Array.from({ length: count }, () =>
    Array.from({ length: 60 }, (_, i) => (random.next() < 1 / (i + 2) ? random.below(9) - 2 : 0)),
  );

function sparse(rows: number[][]) {
  const builder = new SparseBuilder(60);
  for (const row of rows) {
    row.forEach((value, i) => value && builder.add(i, value));
    builder.endRow();
  }
  return builder.build();
}

test('the search gives the same results as brute force', async () => {
  const [vectors, targets] = [randomRows(150), randomRows(70)];
  const queries = range(150).filter((row) => row % 7 !== 0);
  const dots = [...queries].map((row) =>
    targets.map((target) => target.reduce((sum, value, i) => sum + value * vectors[row][i], 0)),
  );
  const highest = (scores: number[], k: number) =>
    scores
      .filter((score) => score > 0)
      .sort((a, b) => b - a)
      .slice(0, k);

  const search = { vectors: sparse(vectors), queries, targets: sparse(targets), k: 6, limits: exhaustiveSearch };
  const { best, bestOfTarget } = await findNearestRows(search, inlineWorkers);
  dots.forEach((scores, row) => {
    const [first, end] = best.start.subarray(row);
    expect([...best.value.subarray(first, end)]).toEqual(highest(scores, 6));
    expect([...best.column.subarray(first, end)].map((target) => scores[target])).toEqual(highest(scores, 6));
  });
  targets.forEach((_, target) => {
    const kept = bestOfTarget.subarray(target * NEIGHBOURHOOD, (target + 1) * NEIGHBOURHOOD);
    expect([...kept].filter(Boolean)).toEqual(
      highest(
        dots.map((scores) => scores[target]),
        NEIGHBOURHOOD,
      ),
    );
  });
});

describe('unit vectors without negative values', () => {
  const unitVectors = (count: number) => unitRows(sparse(randomRows(count).map((row) => row.map(Math.abs))));
  const [vectors, targets] = [unitVectors(100), unitVectors(200)];
  const searchWith = (limits: SearchLimits) =>
    findNearestRows({ vectors, queries: range(100), targets, k: 5, limits }, inlineWorkers);
  const closeTo = (values: Float32Array) => Array.from(values, (value) => expect.closeTo(value, 5));
  const space = {
    foreign: { vectors, classOfWord: range(100) },
    english: { vectors: targets, classOfWord: range(200) },
  };

  test.each([0, 70])(
    'lists that are long enough find what the exhaustive search does, after %i exact targets',
    async (exactTargets) => {
      const [all, indexed] = [await searchWith(exhaustiveSearch), await searchWith({ exactTargets, listLength: 200 })];
      expect([...indexed.best.value]).toEqual(closeTo(all.best.value));
      expect([...indexed.bestOfTarget]).toEqual(closeTo(all.bestOfTarget));
    },
  );

  test("a short list keeps its dimension's highest values, of the targets that are not compared exactly", () => {
    const lists = prunedLists(
      sparse([
        [0.9, 0.9],
        [0.1, 0],
        [0.8, 0.2],
        [0.5, 0],
        [0.5, 0],
      ]),
      1,
      2,
    );
    expect([[...lists.start.subarray(0, 3)], [...lists.column]]).toEqual([
      [0, 2, 3],
      [2, 3, 2],
    ]);
  });

  test('a shortlist of every pair gives the lists of the exhaustive search', async () => {
    const everyPair = sparse(Array.from({ length: 100 }, () => Array<number>(200).fill(1)));
    const [all, listed] = [await searchWith(exhaustiveSearch), await rankShortlist(space, everyPair, 5, inlineWorkers)];
    expect([...listed.scores.value]).toEqual(closeTo(all.best.value));
    expect([...listed.bestOfTarget]).toEqual(closeTo(all.bestOfTarget));
  });
});

test("a pair's cosine is the same whichever of its vectors is the longer", () => {
  const rows = [Array.from({ length: 60 }, (_, i) => i), [0, 2, 3]];
  const side = { vectors: sparse(rows), classOfWord: Int32Array.of(0, 1, 0) };
  const pairs = {
    words: Int32Array.of(1, 0),
    start: Uint32Array.of(0, 3, 5),
    candidates: Int32Array.of(0, 1, 2, 1, 2),
  };
  expect([...cosinesOf({ foreign: side, english: side }, pairs)]).toEqual([8, 13, 8, 8, 70210]);
});

test('cosines that are known already are looked up, and the others are computed', async () => {
  const side = {
    vectors: sparse([
      [1, 2],
      [3, 4],
      [5, 6],
    ]),
    classOfWord: range(3),
  };
  const space = { foreign: side, english: side };
  const known = await cosinesOfCells(space, sparse([[0, 1, 1], [], [1]]), inlineWorkers);
  expect([...known.value]).toEqual([11, 17, 17]);
  const pairs = { words: Int32Array.of(2, 0), start: Uint32Array.of(0, 2, 4), candidates: Int32Array.of(0, 1, 0, 2) };
  expect([...cosinesOf(space, pairs, { ...known, value: Float32Array.of(0.1, 0, 0.5) })]).toEqual([0.5, 39, 5, 0]);
});

test('a query with more list cells than it may visit keeps the lists of its highest values', async () => {
  const [dimensions, perList] = [60, 600];
  const targets = indicator(
    range(dimensions * perList).map((target) => target % dimensions),
    dimensions,
  );
  const vectors = sparse([Array.from({ length: dimensions }, (_, i) => (i + 1) / 100)]);
  const limits = { exactTargets: 0, listLength: perList };
  const { best, bestOfTarget } = await findNearestRows(
    { vectors, queries: range(1), targets, k: 1, limits },
    inlineWorkers,
  );
  expect(best.column[0] % dimensions).toBe(dimensions - 1);
  expect([bestOfTarget[0], bestOfTarget[40 * NEIGHBOURHOOD]]).toEqual([0, expect.closeTo(0.41)]);
});
