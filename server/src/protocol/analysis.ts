import type { RunSummary, Scores } from './run';
import type { Differences, Estimate, Estimates } from './statistics';

export interface AnalysisQueries {
  'rerank/summary': { params: object; result: RunSummary };
  /** When the run ended, in ISO 8601. Null for a folder that we did not write. */
  'rerank/finished': { params: object; result: string | null };
  'rerank/analysis': { params: { third: Third }; result: Analysis };
  /** From the run in the folder `before` to this one. */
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

export type Third = 'test' | 'blind';

/** A loss on the training words, as it fell. */
export interface TrainingCurve {
  /** The model, or the member of an ensemble. */
  model: string;
  /** What is counted, from 0: "epoch", "round". */
  step: string;
  /** Such as "listwise loss". */
  measure: string;
  losses: number[];
}

/** Null for the one that the run has no ranks from. */
export type ByRanker<Value> = Record<'model' | 'baseline', Value | null>;

/** One held-out third in detail. */
export interface Analysis {
  third: Third;
  scores: ByRanker<Estimates>;
  /** From the baseline to the model. */
  gain: Differences | null;
  /** How many words have a correct translation anywhere in their ranking. */
  found: ByRanker<number>;
  topK: ByRanker<(Estimate & { k: number })[]>;
  /** The rarest first. Empty where the run has no counts. */
  byFrequency: FrequencyBand[];
}

/** The words that occur from `least` to `most` times. */
export interface FrequencyBand {
  least: number;
  most: number;
  words: number;
  scores: ByRanker<Estimates>;
}

export type Sides<Value> = Record<'before' | 'after', Value>;

export interface Comparison {
  runs: Sides<ComparedRun>;
  /** Null unless both runs have a record of their settings. */
  setup: SetupChanges | null;
  /** The two thirds, if the runs have the same ones; or else the words that both hold out. Empty with an obstacle. */
  results: PairedResult[];
  obstacle: 'different-languages' | 'no-model' | 'no-shared-words' | null;
}

export interface ComparedRun {
  language: string;
  /** Test and blind words together. */
  heldOut: number;
  /** The model's, on the run's own test words. */
  test: Scores | null;
}

export interface SetupChanges {
  /** Config keys, flags and the model. Null where a run has no value. */
  settings: ({ name: string } & Sides<string | null>)[];
  features: Record<'added' | 'removed', string[]>;
  /** The spec, the specs that it imports and the user's types, where their text differs. */
  sources: { file: string; lines: ChangedLine[] }[];
  /** Paths are from the config's folder. */
  inputs: { change: 'added' | 'removed' | 'changed'; file: string }[];
}

export interface ChangedLine {
  change: 'added' | 'removed';
  /** From 1, in the text that has it. */
  line: number;
  text: string;
}

export type Scope = Third | 'shared';
export type Direction = 'gained' | 'lost';

/** On the same words in both runs. A word has gained if its best correct candidate ranks higher. */
export interface PairedResult extends Sides<Scores>, Record<Direction, number> {
  scope: Scope;
  words: number;
  /** Words to which the two runs' dictionaries give different translations. */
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
  /** First the word whose reciprocal rank moved the most. */
  rows: ChangedWord[];
}

export interface ChangedWord extends Sides<{ rank: number | null; best: string | null }> {
  word: string;
  /** Where the second run has it, and what its dictionary gives. */
  third: Third;
  translations: string[];
}
