import path from 'node:path';

const STEPS_UP = 1000;

/** How far `to` lies from `from`, by their folders: 0 in the same one, and any subfolder is nearer than the parent. */
export function distanceBetween(from: string, to: string): number {
  const steps = path.relative(path.dirname(from), path.dirname(to)).split(path.sep).filter(Boolean);
  return steps.reduce((sum, step) => sum + (step === '..' ? STEPS_UP : 1), 0);
}

/** All that are nearest to `from`. So two copies of an experiment in one workspace each use their own files. */
export function nearestTo<Item>(from: string, items: readonly Item[], fileOf: (item: Item) => string): Item[] {
  const distances = items.map((item) => distanceBetween(from, fileOf(item)));
  const least = Math.min(...distances);
  return items.filter((_, index) => distances[index] === least);
}

/** Whether `file` lies in the folder of `other`, or in one below it. */
export function isBelow(file: string, other: string): boolean {
  return distanceBetween(other, file) < STEPS_UP;
}
