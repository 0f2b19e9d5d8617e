import { expect, test } from 'vitest';
import { gather, range, topIndices } from '../../../../server/src/base/collections/ordering';
import { SparseBuilder } from '../../../../server/src/base/collections/sparse-matrix';
import { mapInOrder } from '../../../../server/src/base/threads/task';
import { allRows, type FeatureRows, type RowMaker } from '../../../../server/src/induction/features/feature-rows';
import { mapPairs } from '../../../../server/src/induction/similarity/pairs';
import { wordLists } from '../../../../server/src/induction/similarity/ranked-lists';
import { BestRows } from '../../../../server/src/induction/training/best-rows';
import { correctRanks } from '../../../../server/src/learning/evaluation/metrics';
import { createTrainedLinear } from '../../../../server/src/learning/models/linear/trained-linear';
import { STORED_CANDIDATES } from '../../../../server/src/results/runs/rankings/rankings-file';

const words = range(450);
const names = ['x'];
const model = createTrainedLinear({ type: 'LinearModel', names, factors: [], degree: 1, weights: [1], intercept: 0 });

/** Word `i` has `i` candidates, with many equal scores. */
function createMaker(): RowMaker {
  const builder = new SparseBuilder(words.length);
  for (const word of words) {
    for (let candidate = 0; candidate < word; candidate++) builder.add(candidate, 1);
    builder.endRow();
  }
  const lists = builder.build();
  return {
    names,
    widths: [1],
    correct: lists,
    listsFor: async () => [wordLists(lists)],
    rowsOf: (blocks) =>
      mapInOrder(blocks, 1, async (pairs) => ({
        ...pairs,
        wordIds: pairs.words,
        words: Array.from(pairs.words, String),
        english: [],
        loss: mapPairs(pairs, (word, candidate) => Number((word + candidate) % 300 !== 7)),
        features: { names, columns: [mapPairs(pairs, (word, candidate) => (word + 17 * candidate) % 61)] },
      })),
  };
}

async function rankingsOf(blocks: AsyncIterable<FeatureRows>) {
  const rankings = [];
  let rowCount = 0;
  for await (const rows of blocks) {
    const scores = model.score(rows);
    rowCount += scores.length;
    for (const [set, rank] of correctRanks(rows, scores).entries()) {
      const best = topIndices(scores.subarray(rows.start[set], rows.start[set + 1]), STORED_CANDIDATES);
      rankings.push([rows.words[set], rank, gather(rows.candidates.subarray(rows.start[set]), best).join()]);
    }
  }
  return { rankings, rowCount };
}

test('the best rows give the same stored candidates and correct ranks as all rows', async () => {
  const [maker, bestRows] = [createMaker(), new BestRows(async () => model)];
  const heldOut = words.filter((word) => word % 3 > 0).reverse();
  for await (const rows of allRows(maker, heldOut)) await bestRows.add(rows);
  const [best, all] = [await rankingsOf(bestRows.of(maker, words)), await rankingsOf(allRows(maker, words))];
  expect(best.rankings).toEqual(all.rankings);
  expect(best.rowCount).toBeLessThan(all.rowCount);
});
