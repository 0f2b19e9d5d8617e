/** Receives the fraction of the work that is done, from 0 to 1. */
export type OnProgress = (fraction: number) => void;

/** A reporter for work that is counted in items. Call it with the number of items done since the last call. */
export function countItems(total: number, onProgress: OnProgress): (items: number) => void {
  let done = 0;
  return (items) => onProgress((done += items) / (total || 1));
}

/** A reporter for a step that covers the range `from` to `to` of the whole work. */
export function partOf(onProgress: OnProgress, from: number, to: number): OnProgress {
  return (fraction) => onProgress(from + fraction * (to - from));
}

/** One reporter for each of `count` equal parts that run concurrently. */
export function splitProgress(onProgress: OnProgress, count: number): OnProgress[] {
  const done = Array<number>(count).fill(0);
  return done.map((_, part) => (fraction) => {
    done[part] = fraction;
    onProgress(done.reduce((sum, each) => sum + each) / count);
  });
}

/** Receives the name of the current stage, and the fraction of the whole work that is done. */
export interface StageListener {
  onProgress(progress: { stage: string; fraction: number }): void;
}

/**
 * Returns a function that starts a stage and returns its reporter. `shares` gives each stage's relative duration, in
 * the order that the stages run.
 */
export function planStages<Stage extends string>(
  host: StageListener,
  shares: Record<Stage, number>,
): (stage: Stage) => OnProgress {
  const stages = Object.keys(shares) as Stage[];
  const sumOf = (some: Stage[]): number => some.reduce((sum, stage) => sum + shares[stage], 0);
  return (stage) => {
    const before = sumOf(stages.slice(0, stages.indexOf(stage)));
    const report: OnProgress = (done) =>
      host.onProgress({ stage, fraction: (before + done * shares[stage]) / sumOf(stages) });
    report(0);
    return report;
  };
}

/** Returns a function that starts the next of `count` steps of similar duration, and returns its reporter. */
export function countSteps(host: StageListener, count: number): (stage: string) => OnProgress {
  let begun = 0;
  return (stage) => {
    const before = begun++;
    const report: OnProgress = (done) => host.onProgress({ stage, fraction: (before + done) / count });
    report(0);
    return report;
  };
}
