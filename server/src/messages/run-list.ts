import type { Scores } from './run';

/** A stored run, as a list shows it. */
export interface RunEntry {
  runFolder: string;
  kind: 'language' | 'reranking' | 'experiment';
  /** The language, the spec or the experiment. */
  name: string;
  /** ISO 8601. */
  finished: string;
  /** Whether a later run has taken its place. */
  isEarlier: boolean;
  /** Those of a language's model on its test words. */
  scores?: Scores;
}

export interface RunListQueries {
  /** The other runs of the same language in the same output folder, newest first. */
  'rerank/otherRuns': { params: object; result: RunEntry[] };
}

export const runListQueryNames: readonly (keyof RunListQueries)[] = ['rerank/otherRuns'];
