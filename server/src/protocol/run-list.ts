import type { ExperimentRequest } from './experiments';
import type { DevtestResult } from './reranking';
import type { Scores } from './run';

/** A stored run, as shown in a list of runs. */
export interface RunEntry {
  runFolder: string;
  outputFolder: string;
  /** The run's original folder, relative to the output folder: `es`, `es/small`, `experiments/features-es`. */
  place: string;
  kind: 'language' | 'reranking' | 'experiment';
  /** The name of the language, the spec or the experiment. */
  name: string;
  /** The name that the user gave this run. */
  label?: string;
  /** ISO 8601. */
  finished: string;
  /** True if a later run has replaced this run. */
  isEarlier: boolean;
  /** Set for an output folder of the original script, which has no record. `finished` is when its ranks were written. */
  isOriginal?: true;
  /** For a language run, the model's scores on the test words. */
  scores?: Scores;
  /** For a language run that could hold out no words, why it has no `scores`. */
  noAccuracy?: string;
  /** For an n-best run, the losses of the best epoch. */
  losses?: Pick<DevtestResult, 'devtestLoss' | 'baselineLoss'>;
  /** An error message if the run's record is unreadable. `name` and `finished` then come from its folder and file. */
  damage?: string;
}

export interface OtherRun extends RunEntry {
  /** Set if the run is in another output folder: that folder's path, as it is shown to the user. */
  elsewhere?: string;
}

export interface LabelRunParams {
  runFolder: string;
  /** A blank one removes the name. */
  label: string;
  /** If given, a run that has since replaced the one that finished at this time is refused. */
  finished?: string;
}

/** The parameters for training one language. */
export interface LanguageParams {
  configFile: string;
  language: string;
  subdirectory: string;
  l1?: number;
  l2?: number;
  nn?: number;
  /** Replaces the config's spec. */
  spec?: string;
}

/** How a run was made. `texts` are the config, the specs and the user's types at the time of the run. */
export type RunOrigin =
  | { kind: 'language'; params: LanguageParams; texts: { file: string; text: string }[] }
  | { kind: 'reranking'; configFile: string }
  | { kind: 'experiment'; request: ExperimentRequest };

export interface RunListQueries {
  /**
   * The other runs of the same language in the same output folder, newest first. `everywhere` adds those in the rest of
   * the workspace, or of the served folder.
   */
  'rerank/otherRuns': { params: { everywhere?: boolean }; result: OtherRun[] };
}

export const runListQueryNames: readonly (keyof RunListQueries)[] = ['rerank/otherRuns'];
