import type { RunSummary, Scores } from './run';
import type { Differences, Estimate, Estimates } from './statistics';

export interface AnalysisQueries {
  'rerank/summary': { params: object; result: RunSummary };
  /** When the run ended, in ISO 8601. Null for a folder that Rerank Lab did not write. */
  'rerank/finished': { params: object; result: string | null };
  'rerank/analysis': { params: { third: HeldOutSplit }; result: Analysis };
  /** Compares this run with the run in the folder `before`. */
  'rerank/comparison': { params: { before: string }; result: Comparison };
  'rerank/changedWords': { params: ChangedWordQuery & { before: string }; result: ChangedWordPage };
}

export const analysisQueryNames: readonly (keyof AnalysisQueries)[] = [
  'rerank/summary',
  'rerank/finished',
  'rerank/analysis',
  'rerank/comparison',
  'rerank/changedWords',
];

export type HeldOutSplit = 'test' | 'blind';

/** The loss on the training words at each step of training. */
export interface TrainingCurve {
  /** The model, or the member of an ensemble. */
  model: string;
  /** The name of a step, such as "epoch" or "round". Steps count from 0. */
  step: string;
  /** Such as "listwise loss". */
  measure: string;
  losses: number[];
}

/** A value is null if the run has no ranks from that ranker. */
export type ByRanker<Value> = Record<'model' | 'baseline', Value | null>;

/** Detailed results for one held-out split. */
export interface Analysis {
  third: HeldOutSplit;
  scores: ByRanker<Estimates>;
  /** The model's scores minus the baseline's. */
  gain: Differences | null;
  /** How many words have a correct translation anywhere in their ranking. */
  found: ByRanker<number>;
  topK: ByRanker<(Estimate & { k: number })[]>;
  /** The rarest words are first. Empty if the run has no word counts. */
  byFrequency: FrequencyBand[];
}

/** The words that occur from `least` to `most` times. */
export interface FrequencyBand {
  least: number;
  most: number;
  words: number;
  scores: ByRanker<Estimates>;
}

export type BeforeAndAfter<Value> = Record<'before' | 'after', Value>;

export interface Comparison {
  runs: BeforeAndAfter<ComparedRun>;
  /** Null unless both runs have a record of their settings. */
  setup: SetupChanges | null;
  /**
   * One result each for the test and blind splits if the runs have the same splits. Otherwise, one result for the words
   * that both runs hold out. Empty if `obstacle` is set.
   */
  results: PairedResult[];
  obstacle: 'different-languages' | 'no-model' | 'no-shared-words' | null;
}

export interface ComparedRun {
  language: string;
  /** The name that the user gave the run. */
  label?: string;
  /** Test and blind words together. */
  heldOut: number;
  /** The model's scores on the run's own test words. */
  test: Scores | null;
}

export interface SetupChanges {
  /** Config keys, flags and the model. A value is null if that run does not have the setting. */
  settings: ({ name: string } & BeforeAndAfter<string | null>)[];
  features: Record<'added' | 'removed', string[]>;
  /** The changed source files: the spec, its imports and the user's types. */
  sources: { file: string; lines: ChangedLine[] }[];
  /** Paths are relative to the config's folder. */
  inputs: { change: 'added' | 'removed' | 'changed'; file: string }[];
}

export interface ChangedLine {
  change: 'added' | 'removed';
  /** 1-based. Refers to the new text for an added line, and to the old text for a removed line. */
  line: number;
  text: string;
}

export type Scope = HeldOutSplit | 'shared';
export type Direction = 'gained' | 'lost';

/** Both runs' results on the same words. A word has gained if its best correct candidate ranks higher. */
export interface PairedResult extends BeforeAndAfter<Scores>, Record<Direction, number> {
  scope: Scope;
  words: number;
  /** The number of words whose translations differ between the two runs' dictionaries. */
  retranslated: number;
  change: Differences;
}

export interface ChangedWordQuery {
  scope: Scope;
  direction: Direction;
  offset: number;
  limit: number;
}

export interface ChangedWordPage {
  total: number;
  /** Sorted by change in reciprocal rank, largest first. */
  rows: ChangedWord[];
}

export interface ChangedWord extends BeforeAndAfter<{ rank: number | null; best: string | null }> {
  word: string;
  /** The word's split in the second run. `translations` are also from that run. */
  third: HeldOutSplit;
  translations: string[];
}
