/** Told how much of some work is done, from 0 to 1. */
export type OnProgress = (fraction: number) => void;

/** A reporter for work that is counted in items. Call it with each further number of items done. */
export function countingUpTo(total: number, onProgress: OnProgress): (items: number) => void {
  let done = 0;
  return (items) => onProgress((done += items) / (total || 1));
}

/** A reporter for the step that takes the work from `from` to `to`. */
export function partOf(onProgress: OnProgress, from: number, to: number): OnProgress {
  return (fraction) => onProgress(from + fraction * (to - from));
}

/** A reporter for each of several equal parts that are under way together. */
export function sideBySide(onProgress: OnProgress, count: number): OnProgress[] {
  const done = Array<number>(count).fill(0);
  return done.map((_, part) => (fraction) => {
    done[part] = fraction;
    onProgress(done.reduce((sum, each) => sum + each) / count);
  });
}
