import type { Problem } from '../base/problem';
import type { Direction } from './analysis';
import type { Difference } from './statistics';

export interface TrialRequest {
  /** The name of a feature's type, or a whole spec such as `SameEnding(foreign("asi"))`. */
  feature: string;
  runFolder: string;
  /** The file that declares the type. It decides between types of the same name. */
  file?: string;
}

/** What a feature would add to a run, estimated from the run's stored candidates. */
export interface FeatureTrial extends Record<Direction, number> {
  /** As a spec writes it. */
  feature: string;
  language: string;
  runFolder: string;
  verdict: TrialVerdict;
  /** The number of test words. `gained` and `lost` count those whose best correct candidate ranks higher, and lower. */
  words: number;
  run: { mrr: number };
  /** The feature by itself, ranking the stored candidates. `chance` is the MRR of a feature that tells nothing. */
  alone: { mrr: number; chance: number };
  /** The change from the run's MRR, with its 95% interval and the paired test. */
  gain: { mrr: number } & Omit<Difference, 'value'>;
  /** The largest changes, largest first. */
  changedWords: Record<Direction, TrialWord[]>;
  columns: TrialColumn[];
  /** `seconds` is for building the feature and scoring `pairs`, and `totalSeconds` for the whole trial. */
  time: { pairs: number; seconds: number; totalSeconds: number };
  /** Their codes include `constant-feature`, `repeated-feature` and `leaking-feature`. */
  warnings: Problem[];
}

export type TrialVerdict = 'helps' | 'unclear' | 'hurts' | 'constant' | 'leaks';

export interface TrialWord {
  word: string;
  translations: readonly string[];
  before: TrialRank;
  after: TrialRank;
}

export interface TrialRank {
  /** Of the best correct candidate. Null if no candidate is correct. */
  rank: number | null;
  best: string;
}

/** A histogram of one column over the test words' candidates. */
export interface TrialColumn {
  name: string;
  /** Bin `i` holds the values from `edges[i]` up to `edges[i + 1]`. The outer bins also hold any outliers. */
  edges: number[];
  /** The share of the correct candidates, and of the wrong ones, that is in each bin. */
  right: number[];
  wrong: number[];
}

/** A feature's values for the stored candidates of one word, best candidate first. */
export interface FeatureValues {
  feature: string;
  word: string;
  columns: string[];
  candidates: { word: string; isCorrect: boolean; values: number[] }[];
  warnings: Problem[];
}
