import type { Problem } from './run';
import type { Differences, Estimates, Metric } from './statistics';

export type ExperimentResult = FeatureEvaluation | LearningCurve | CrossLanguage | Sweep | Translation;

interface Finished {
  /** For people: "Features of es". */
  title: string;
  warnings: Problem[];
}

/** All on the test third, with the candidates of the whole recipe. */
export interface FeatureEvaluation extends Finished {
  experiment: 'features';
  language: string;
  words: number;
  all: Estimates;
  /** First the one that is missed the most. */
  features: EvaluatedFeature[];
}

export interface EvaluatedFeature {
  name: string;
  columns: string[];
  alone: Estimates;
  /** Null for the only feature. `change` is from the model with all. */
  without: { scores: Estimates; change: Differences } | null;
}

/** On the test third, which is the same for every point. */
export interface LearningCurve extends Finished {
  experiment: 'curve';
  language: string;
  words: number;
  points: { trainAmount: number; trainingWords: number; model: Estimates; baseline: Estimates }[];
}

export interface CrossLanguage extends Finished {
  experiment: 'cross';
  /** What each model is called: its language, or its run folder. */
  models: string[];
  languages: string[];
  /** Each model on each language, in that order. */
  cells: { model: string; language: string; test: Estimates; blind: Estimates }[];
}

export interface Sweep extends Finished {
  experiment: 'sweep';
  metric: Metric;
  settings: SweepSetting[];
  languages: SweptLanguage[];
  /** The setting with the best mean over the languages' test thirds. */
  overall: number;
}

export interface SweepSetting {
  /** Null without a spec. */
  spec: string | null;
  /** Null for the model that the spec, or the config, has anyway. */
  grid: GridPoint | null;
}

export interface GridPoint {
  l1: number;
  l2: number;
  /** Hidden units; 0 for the linear model. */
  nn: number;
}

export interface SweptLanguage {
  language: string;
  /** One for each setting. */
  test: Estimates[];
  chosen: number;
  /** Only of the settings that were chosen, so that the blind third chooses nothing. */
  blind: Record<'chosen' | 'overall', Estimates>;
}

export interface Translation extends Finished {
  experiment: 'translate';
  language: string;
  coverage: Record<'tokens' | 'types', Coverage>;
  /** Each distinct word once. */
  glossary: Gloss[];
  lines: TextPiece[][];
}

/** Counts. `induced` words are those that only the induced lexicon has. */
export type Coverage = Record<'total' | 'dictionary' | 'induced' | 'unknown', number>;

export interface Gloss {
  word: string;
  dictionary: string[];
  /** The best first. */
  induced: string[];
}

/** A word as it is written with its place in the glossary, or what stands between two words. */
export type TextPiece = [text: string, gloss?: number];

export type ExperimentRequest = { subdirectory: string } & (
  | ({ experiment: 'features'; language: string; by?: 'feature' | 'column' } & Configured)
  | ({ experiment: 'curve'; language: string; amounts?: number[] } & Configured)
  /** With `runs`, their stored models are applied. Otherwise each language's is trained. */
  | ({ experiment: 'cross'; languages: string[]; runs?: string[] } & Configured)
  | ({ experiment: 'sweep'; languages: string[]; grid: SweepGrid; metric?: Metric } & Configured)
  | { experiment: 'translate'; runFolder: string; text: string; k: number }
);

export interface Configured {
  configFile: string;
  l1?: number;
  l2?: number;
  nn?: number;
}

/** An empty list of numbers stands for 0 if another is given, and an empty list of specs for the config's own. */
export interface SweepGrid extends Record<keyof GridPoint, number[]> {
  specs: string[];
}
