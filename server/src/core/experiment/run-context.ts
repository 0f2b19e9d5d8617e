import type { Progress, RunSummary } from '../../messages/run';
import type { Problem } from '../../problems/problem';
import type { TrainSettings } from '../../settings/train-settings';
import type { Dictionary } from '../corpus/dictionary';
import type { Feature } from '../features/feature';
import type { OnProgress } from '../formats/byte-input';
import type { Model } from '../models/model';
import type { Workers } from '../parallel/task';

/** What the caller of a run provides. */
export interface RunHost {
  readonly workers: Workers;
  onProgress(progress: Progress): void;
  onLog(line: string): void;
}

/** What every step of a run works with. */
export interface RunContext {
  readonly settings: TrainSettings;
  readonly dictionary: Dictionary;
  readonly features: Feature;
  readonly model: Model;
  readonly host: RunHost;
  /** Where the run's files go until it is complete. */
  readonly staging: string;
  readonly warnings: Problem[];
}

/** What a run found, and the files that it read besides the config and the dictionary. */
export interface RunOutcome extends Omit<RunSummary, 'language' | 'warnings'> {
  readonly inputs: readonly string[];
}

/** Makes a reporter for each stage from its share of the run's time. Stages are started in the order given. */
export function planStages<Stage extends string>(
  host: RunHost,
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

/** A reporter for work that is counted in items. Call it with each further number of items done. */
export function countingUpTo(total: number, onProgress: OnProgress): (items: number) => void {
  let done = 0;
  return (items) => onProgress((done += items) / total);
}
