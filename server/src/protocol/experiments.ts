import type { Problem } from './run';
import type { Differences, Estimates, Metric } from './statistics';

export type ExperimentResult = FeatureEvaluation | LearningCurve | CrossLanguage | Sweep | Translation;

interface ExperimentResultBase {
  /** A display title, such as "Features of es". */
  title: string;
  warnings: Problem[];
}

/** All scores are on the test split, with the candidates of the full recipe. */
export interface FeatureEvaluation extends ExperimentResultBase {
  experiment: 'features';
  language: string;
  words: number;
  all: Estimates;
  /** The feature whose removal hurts the most is first. */
  features: EvaluatedFeature[];
}

export interface EvaluatedFeature {
  name: string;
  columns: string[];
  alone: Estimates;
  /** Null if this is the only feature. `change` is relative to the model with all features. */
  without: { scores: Estimates; change: Differences } | null;
}

/** Scores are on the test split, which is the same for every point. */
export interface LearningCurve extends ExperimentResultBase {
  experiment: 'curve';
  language: string;
  words: number;
  points: { trainAmount: number; trainingWords: number; model: Estimates; baseline: Estimates }[];
}

export interface CrossLanguage extends ExperimentResultBase {
  experiment: 'cross';
  /** The name of each model: its language, or its run folder. */
  models: string[];
  languages: string[];
  /** One cell for each model and language, ordered by model and then by language. */
  cells: { model: string; language: string; test: Estimates; blind: Estimates }[];
}

export interface Sweep extends ExperimentResultBase {
  experiment: 'sweep';
  metric: Metric;
  settings: SweepSetting[];
  languages: SweptLanguage[];
  /** The index of the setting with the best mean test score over all languages. */
  overall: number;
}

export interface SweepSetting {
  /** Null if no spec is used. */
  spec: string | null;
  /** Null to use the model that the spec or the config defines. */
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
  /** One entry for each setting. */
  test: Estimates[];
  chosen: number;
  /** Only the chosen settings are scored, so that the blind split cannot influence the choice. */
  blind: Record<'chosen' | 'overall', Estimates>;
}

export interface Translation extends ExperimentResultBase {
  experiment: 'translate';
  language: string;
  coverage: Record<'tokens' | 'types', Coverage>;
  /** One entry for each distinct word. */
  glossary: Gloss[];
  lines: TextPiece[][];
}

/** Word counts. `induced` counts the words that are only in the induced lexicon. */
export interface Coverage extends Record<'total' | 'dictionary' | 'induced' | 'unknown', number> {
  /** How many of the `unknown` words have a `sameStart`. Missing in a gloss that an older release stored. */
  sameStart?: number;
}

export interface Gloss {
  word: string;
  dictionary: string[];
  /** Best first. */
  induced: string[];
  /** For a word with no translation of either kind: a known word that starts with the same letters. This is a guess. */
  sameStart?: Omit<Gloss, 'sameStart'>;
}

/** A word as written, with its index in the glossary, or the text between two words. */
export type TextPiece = [text: string, gloss?: number];

export type ExperimentRequest = { subdirectory: string } & (
  | ({ experiment: 'features'; language: string; by?: 'feature' | 'column' } & ConfigParams)
  | ({ experiment: 'curve'; language: string; amounts?: number[] } & ConfigParams)
  /** With `runs`, applies their stored models. Otherwise trains a model for each language. */
  | ({ experiment: 'cross'; languages: string[]; runs?: string[] } & ConfigParams)
  | ({ experiment: 'sweep'; languages: string[]; grid: SweepGrid; metric?: Metric } & ConfigParams)
  | { experiment: 'translate'; runFolder: string; text: string; k: number }
);

export interface ConfigParams {
  configFile: string;
  l1?: number;
  l2?: number;
  nn?: number;
}

/** An empty list of numbers means 0 if another list has values. Empty `specs` means the config's own spec. */
export interface SweepGrid extends Record<keyof GridPoint, number[]> {
  specs: string[];
}
