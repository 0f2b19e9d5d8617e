import path from 'node:path';

/** The distance of one step to a parent folder. A step to a subfolder has distance 1. */
const PARENT_STEP_DISTANCE = 1000;

/**
 * Returns the distance between the folders of two files: 0 if they are equal. Any subfolder is nearer than the parent.
 */
export function distanceBetween(from: string, to: string): number {
  const steps = path.relative(path.dirname(from), path.dirname(to)).split(path.sep).filter(Boolean);
  return steps.reduce((sum, step) => sum + (step === '..' ? PARENT_STEP_DISTANCE : 1), 0);
}

/**
 * Returns all items tied for nearest to `from`, so that each copy of an experiment in a workspace uses its own files.
 */
export function nearestTo<Item>(from: string, items: readonly Item[], fileOf: (item: Item) => string): Item[] {
  const distances = items.map((item) => distanceBetween(from, fileOf(item)));
  const least = Math.min(...distances);
  return items.filter((_, index) => distances[index] === least);
}

/** True if `file` is in the same folder as `other`, or in a subfolder of that folder. */
export function isBelow(file: string, other: string): boolean {
  return distanceBetween(other, file) < PARENT_STEP_DISTANCE;
}
