import type { RunSummary } from './run';

export interface AnalysisQueries {
  'rerank/summary': { params: object; result: RunSummary };
}

export const analysisQueryNames: readonly (keyof AnalysisQueries)[] = ['rerank/summary'];

/** A loss as it fell in training. */
export interface TrainingCurve {
  /** The model, or the member of an ensemble. */
  model: string;
  /** What is counted: "epoch", "round". */
  step: string;
  losses: number[];
}
