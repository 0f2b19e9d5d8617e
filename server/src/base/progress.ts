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

/** Told the name of the current stage, and how much of the whole work is done. */
export interface StageListener {
  onProgress(progress: { stage: string; fraction: number }): void;
}

/** Makes a reporter for each stage from its share of the run's time. Stages are started in the order given. */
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

/** A reporter for each further step of `count`, which take about as long as each other. */
export function countSteps(host: StageListener, count: number): (stage: string) => OnProgress {
  let begun = 0;
  return (stage) => {
    const before = begun++;
    const report: OnProgress = (done) => host.onProgress({ stage, fraction: (before + done) / count });
    report(0);
    return report;
  };
}
