import { expect, test } from 'vitest';
import { range } from '../../../../server/src/base/collections/ordering';
import { Random } from '../../../../server/src/base/collections/random';
import { SparseBuilder } from '../../../../server/src/base/collections/sparse-matrix';
import { inlineWorkers } from '../../../../server/src/base/threads/task';
import { findNearestRows, NEIGHBOURHOOD } from '../../../../server/src/induction/similarity/nearest-rows';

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

  const search = { vectors: sparse(vectors), queries, targets: sparse(targets), k: 6 };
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
