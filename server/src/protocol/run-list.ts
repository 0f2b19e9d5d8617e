import type { ExperimentRequest } from './experiments';
import type { DevtestResult } from './reranking';
import type { Scores } from './run';

/** A stored run, as a list shows it. */
export interface RunEntry {
  runFolder: string;
  outputFolder: string;
  /** The folder that it was written to, from the output folder: `es`, `es/small`, `experiments/features-es`. */
  place: string;
  kind: 'language' | 'reranking' | 'experiment';
  /** The language, the spec or the experiment. */
  name: string;
  /** ISO 8601. */
  finished: string;
  /** Whether a later run has taken its place. */
  isEarlier: boolean;
  /** Those of a language's model on its test words. */
  scores?: Scores;
  /** Those of an n-best run's best epoch. */
  losses?: Pick<DevtestResult, 'devtestLoss' | 'baselineLoss'>;
  /** Why its record cannot be read. Its name and time are then those of its folder and file. */
  damage?: string;
}

/** What a training of a language is asked with. */
export interface LanguageParams {
  configFile: string;
  language: string;
  subdirectory: string;
  l1?: number;
  l2?: number;
  nn?: number;
}

/** How a run was made. `texts` are the config, the specs and the user's types, as they were then. */
export type RunOrigin =
  | { kind: 'language'; params: LanguageParams; texts: { file: string; text: string }[] }
  | { kind: 'reranking'; configFile: string }
  | { kind: 'experiment'; request: ExperimentRequest };

export interface RunListQueries {
  /** The other runs of the same language in the same output folder, newest first. */
  'rerank/otherRuns': { params: object; result: RunEntry[] };
}

export const runListQueryNames: readonly (keyof RunListQueries)[] = ['rerank/otherRuns'];
