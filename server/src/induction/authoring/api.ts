// What a `*.factory.ts` file can implement, and what it can ask for. Rerank Lab's authoring guide lists the tags.

/** A number that describes a foreign word and a candidate translation. Tag it `@factory Feature`. */
export interface Feature {
  /** Must be finite. The model learns whether high or low is good. */
  score(word: string, candidate: string): number;
}

/** A feature that scores thousands of pairs a call, and may wait. Tag it `@factory Feature`. */
export interface BatchFeature {
  /** A finite score for each pair, in order. */
  scoreBatch(batch: PairBatch): ArrayLike<number> | Promise<ArrayLike<number>>;
}

/** Pair `i` is `words[i]` and `candidates[i]`. */
export interface PairBatch {
  /** The name of the feature that is asked. */
  readonly feature: string;
  readonly words: readonly string[];
  readonly candidates: readonly string[];
}

/** What a `@wrapper` is given first and returns. As a member, it takes any feature of yours, with its wrappers. */
export type Scoring = (batch: PairBatch) => Promise<ArrayLike<number>>;

/** A way to learn. A run trains it more than once, so keep what is learned in the result. Tag it `@factory Model`. */
export interface Model {
  train(data: TrainingData): TrainedModel | Promise<TrainedModel>;
}

export interface TrainingData {
  readonly featureNames: readonly string[];
  /** The candidates of each training word, or of each n-best list. */
  readonly sets: readonly (readonly TrainingCandidate[])[];
  /** A number from 0 up to 1, from the run's seed. */
  random(): number;
}

export interface TrainingCandidate {
  /** In the order of `featureNames`. */
  readonly features: Float32Array;
  /** How bad it is. For a translation: 0 if it is correct, else 1. */
  readonly loss: number;
}

export interface TrainedModel {
  /** Must be finite. Higher is better. */
  score(features: Float32Array): number;
  /** What each feature added to the score. Without it, that is what the score loses when the feature is at its mean. */
  explain?(features: Float32Array): ArrayLike<number>;
  /** What was learned, for the model's `.readable` file. */
  describe?(): string;
}

/** Says which of two candidates a perceptron should prefer. Tag it `@factory Comparator`. */
export interface Comparator {
  /** Above 0 for the first, below 0 for the second, and 0 for a tie. */
  compare(first: ScoredCandidate, second: ScoredCandidate): number;
}

export interface ScoredCandidate {
  readonly score: number;
  readonly loss: number;
}

/** Adds features to the hypotheses of n-best lists. Tag it `@factory FeatureExtractor`. */
export interface FeatureExtractor {
  /** Finite values, by feature name. */
  extract(hypothesis: Hypothesis): Record<string, number> | Iterable<readonly [string, number]>;
}

export interface Hypothesis {
  /** That of its list. */
  readonly key: string;
  readonly text: string;
  readonly tokens: readonly string[];
  /** Its place in the list, from 0. */
  readonly rank: number;
  readonly baselineScore: number;
}

/** Splits corpora into words, where a spec sets `tokenizer`. Tag it `@factory Tokenizer`. */
export interface Tokenizer {
  /** The words are then put in lower case, as the dictionary's are. */
  tokenize(line: string, side: 'foreign' | 'english'): Iterable<string>;
}

/** Ask for it in a parameter: what the run's text says of each language's words. */
export interface CorpusCounts {
  readonly foreign: WordCounts;
  readonly english: WordCounts;
}

/** Each measure is 0 for a word that is not among `words`. */
export interface WordCounts {
  /** Those that take part in the run. */
  readonly words: readonly string[];
  /** How many tokens the text has. */
  readonly total: number;
  count(word: string): number;
  idf(word: string): number;
  burstiness(word: string): number;
  /** How often each word stands within two positions of this one. Empty with Babel's lists, which hold no text. */
  neighbours(word: string): Map<string, number>;
}

/**
 * Ask for it in a parameter: the dictionary without the test and blind words. It does hold the training words, so a
 * feature that looks up the very word that it scores teaches the model something that no other word can use.
 */
export interface SeedDictionary {
  /** Each foreign word, with its translations. */
  entries(): IterableIterator<[word: string, translations: string[]]>;
  translationsOf(word: string): string[];
}

/** Ask for it in a parameter: the language that is being trained. */
export interface Language {
  /** What `$LANG$` stands for. */
  readonly code: string;
}

/** Ask for it in a parameter. It writes to the training log. */
export interface Logger {
  info(message: string): void;
  warn(message: string): void;
}

/** A parameter of this type may close a cycle of dependencies. Call it once the objects are built, not while they are. */
export type Lazy<T> = () => T;

/** A member that a spec gives as a whole number. One of type `number` is a double, written with a point. */
export type int = number;
