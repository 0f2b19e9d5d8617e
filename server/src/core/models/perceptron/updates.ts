import type { SparseMatrix } from '../../collections/sparse-matrix';
import type { Direction, UpdatePredicate, Updater } from './parts';

export const whenBestIsNotGold: UpdatePredicate = {
  spec: 'PerceptronModelDefaultUpdatePredicate()',
  needsUpdate: (_, { best, gold }) => best !== gold,
};

export const towardsGold: Updater = {
  spec: 'PerceptronModelDefaultUpdater()',
  update(example, choice, learner) {
    const direction = difference(example.features, choice.gold, choice.best);
    if (direction.size === 0) return;
    learner.move(direction, learner.stepSize(example, choice, direction) * (example.importance?.[choice.gold] ?? 1));
  },
};

/** One row less another, without the features in which they agree. */
function difference({ start, column, value }: SparseMatrix, row: number, other: number): Direction {
  const values = new Map<number, number>();
  for (let cell = start[row]; cell < start[row + 1]; cell++) values.set(column[cell], value[cell]);
  for (let cell = start[other]; cell < start[other + 1]; cell++) {
    values.set(column[cell], (values.get(column[cell]) ?? 0) - value[cell]);
  }
  for (const [feature, left] of values) if (left === 0) values.delete(feature);
  return values;
}
