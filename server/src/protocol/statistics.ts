import type { Scores } from './run';

export type Metric = keyof Scores;

/** A value with its 95% bootstrap interval over words. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
}

export type Estimates = Record<Metric, Estimate>;

/** The second score minus the first, on the same words. `p` is two-sided, from a paired randomisation test. */
export interface Difference extends Estimate {
  p: number;
}

export type Differences = Record<Metric, Difference>;
