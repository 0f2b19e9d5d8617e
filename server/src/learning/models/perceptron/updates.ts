import type { SparseMatrix } from '../../../base/collections/sparse-matrix';
import type { Choice, Direction, Example, Learner, UpdatePredicate, Updater } from './parts';

export const whenBestIsNotGold: UpdatePredicate = {
  spec: 'PerceptronModelDefaultUpdatePredicate()',
  needsUpdate: (_, { best, gold }) => best !== gold,
};

export const towardsGold: Updater = {
  spec: 'PerceptronModelDefaultUpdater()',
  update(example, choice, learner) {
    const { gold, best, step } = planUpdate(example, choice, learner);
    // Move twice, not once along the difference, so that rounding matches ReFr's.
    learner.move(gold, step);
    learner.move(best, -step);
  },
};

/** The features in which the two candidates differ, and the model's step. The step is 0 if they do not differ. */
export function planUpdate(
  example: Example,
  choice: Choice,
  learner: Learner,
): { gold: Direction; best: Direction; step: number } {
  const [gold, best] = [choice.gold, choice.best].map((row) => featuresOf(example.features, row));
  for (const [feature, value] of gold) {
    if (best.get(feature) !== value) continue;
    gold.delete(feature);
    best.delete(feature);
  }
  const difference = new Map(gold);
  for (const [feature, value] of best) difference.set(feature, (gold.get(feature) ?? 0) - value);
  const step = difference.size === 0 ? 0 : learner.stepSize(example, choice, difference);
  return { gold, best, step: step * (example.importance?.[choice.gold] ?? 1) };
}

function featuresOf({ start, column, value }: SparseMatrix, row: number): Map<number, number> {
  const values = new Map<number, number>();
  for (let cell = start[row]; cell < start[row + 1]; cell++)
    if (value[cell] !== 0) values.set(column[cell], value[cell]);
  return values;
}
