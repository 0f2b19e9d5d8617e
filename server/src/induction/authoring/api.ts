// The interfaces that a `*.factory.ts` file can implement or inject. Rerank Lab's authoring guide lists the tags.

/** A number that describes a foreign word and a candidate translation. Tag it `@factory Feature`. */
export interface Feature extends Proposer {
  /** Must be finite. The model learns whether high or low is good. */
  score(word: string, candidate: string): number;
}

/** A feature that scores thousands of pairs per call, and may be async. Tag it `@factory Feature`. */
export interface BatchFeature extends Proposer {
  /** Returns a finite score for each pair, in order. */
  scoreBatch(batch: PairBatch): ArrayLike<number> | Promise<ArrayLike<number>>;
}

/** A feature with several numbers for each pair. Tag it `@factory Feature`. */
export interface ColumnFeature extends Proposer {
  readonly columns: readonly FeatureColumn[];
}

/** One of a feature's numbers. It has a `score` method, or a `scoreBatch` method. */
export type FeatureColumn = ColumnHeading & (Pick<Feature, 'score'> | Pick<BatchFeature, 'scoreBatch'>);

export interface ColumnHeading {
  /** One word. Results show the column `plural` of the type `Affixes` as `Affixes-plural`. */
  readonly name: string;
  /** What the column measures, for a person who reviews a word: "Whether both words are plural". */
  readonly meaning: string;
}

/** Any feature may also propose candidates. */
export interface Proposer {
  /**
   * Returns English words, best first, to add to the candidates of `word`. Those that are not among the run's English
   * words are left out.
   */
  proposeCandidates?(word: string): Iterable<string> | Promise<Iterable<string>>;
}

/** A member of this type accepts any feature, built in or yours. */
export interface AnyFeature {
  /** A built-in column is 0 for a pair with a word that the run does not use. */
  readonly columns: readonly (ColumnHeading & { readonly scoreBatch: Scoring })[];
}

/** Pair `i` is `words[i]` and `candidates[i]`. */
export interface PairBatch {
  /** The name of the feature that is being computed. */
  readonly feature: string;
  readonly words: readonly string[];
  readonly candidates: readonly string[];
}

/**
 * The type of a `@wrapper`'s first parameter and of its result. A member of this type accepts any feature that has one
 * column, including its wrappers.
 */
export type Scoring = (batch: PairBatch) => Promise<ArrayLike<number>>;

/**
 * A learning algorithm. Tag it `@factory Model`. A run calls `train` more than once, so store the learned parameters in
 * the result.
 */
export interface Model {
  train(data: TrainingData): TrainedModel | Promise<TrainedModel>;
  /** Rebuilds a trained model from the result of its `saveState`. `cross-language` and `run-model` need this. */
  loadState?(state: unknown): TrainedModel | Promise<TrainedModel>;
}

export interface TrainingData {
  readonly featureNames: readonly string[];
  /** The candidates of each training word, or of each n-best list. */
  readonly sets: readonly (readonly TrainingCandidate[])[];
  /** Returns a random number in [0, 1), generated from the run's seed. */
  random(): number;
}

export interface TrainingCandidate {
  /** In the order of `featureNames`. */
  readonly features: Float32Array;
  /** Lower is better. For a translation, the loss is 0 if it is correct and 1 otherwise. */
  readonly loss: number;
}

export interface TrainedModel {
  /** Must be finite. Higher is better. */
  score(features: Float32Array): number;
  /**
   * Returns each feature's contribution to the score. By default, a contribution is the drop in the score when the
   * feature is set to its mean.
   */
  explain?(features: Float32Array): ArrayLike<number>;
  /** Describes the learned parameters, for the model's `.readable` file. */
  describe?(): string;
  /** Returns the learned parameters for the model's file, as finite numbers, strings, booleans, arrays and plain objects. */
  saveState?(): unknown;
}

/** Decides which of two candidates a perceptron should prefer. Tag it `@factory Comparator`. */
export interface Comparator {
  /** Returns a positive number to prefer the first, a negative number to prefer the second, and 0 for a tie. */
  compare(first: ScoredCandidate, second: ScoredCandidate): number;
}

export interface ScoredCandidate {
  readonly score: number;
  readonly loss: number;
}

/** Computes a perceptron's score of a candidate, in training and in ranking. Tag it `@factory KernelFunction`. */
export interface KernelFunction {
  /** Must be finite. `features` leaves out the values that are 0. */
  apply(weights: PerceptronWeights, features: ReadonlyMap<string, number>): number;
}

/** Chooses the two candidates of a training set that a perceptron compares. Tag it `@factory CandidateSetScorer`. */
export interface CandidateSetScorer {
  score(set: PerceptronSet, model: PerceptronScoring): BestAndGold;
}

/** Decides whether a training set counts as an error, and so needs an update. Tag it `@factory UpdatePredicate`. */
export interface UpdatePredicate {
  needToUpdate(set: PerceptronSet & BestAndGold): boolean;
}

/** Changes a perceptron's weights after a training error. Tag it `@factory Updater`. */
export interface Updater {
  update(set: PerceptronSet & BestAndGold, model: PerceptronUpdate): void;
}

/** Runs after each epoch of a perceptron. Training waits for it. Tag it `@factory EndOfEpochHook`. */
export interface EndOfEpochHook {
  do(epoch: PerceptronEpoch): void | Promise<void>;
}

export interface PerceptronWeights {
  /** 0 for a feature that has no weight. */
  get(name: string): number;
  /** The weights that are not 0. */
  entries(): IterableIterator<[name: string, weight: number]>;
}

/** A training word's candidates, or an n-best list. It is valid only during the call that receives it. */
export interface PerceptronSet {
  /** Never empty. */
  readonly candidates: readonly PerceptronCandidate[];
  /** How much the set counts in a mean loss, such as the length of its reference. */
  readonly weight: number;
}

export interface PerceptronCandidate extends ScoredCandidate {
  /** From the current weights, before averaging. It is computed when you read it. */
  readonly score: number;
  /** The position in the set, counted from 0. */
  readonly rank: number;
  /** The values that are not 0, by feature name. */
  readonly features: ReadonlyMap<string, number>;
}

export interface BestAndGold {
  /** The candidate that the model prefers. */
  readonly best: PerceptronCandidate;
  /** The candidate that it should prefer. */
  readonly gold: PerceptronCandidate;
}

export interface PerceptronScoring {
  /** The best of these candidates, by the model's `score_comparator`. The earlier one wins a tie. */
  bestOf(candidates: readonly PerceptronCandidate[]): PerceptronCandidate;
  /** The gold one of these candidates, by the model's `gold_comparator`. The earlier one wins a tie. */
  goldOf(candidates: readonly PerceptronCandidate[]): PerceptronCandidate;
  /** Returns a random number in [0, 1), generated from the run's seed. */
  random(): number;
}

export interface PerceptronUpdate {
  /** The current weights, before averaging. */
  readonly weights: PerceptronWeights;
  /** The step that the default updater would take on this set: from `step_size`, or MIRA's. */
  readonly step: number;
  /** Adds `scale` times each value to the weight of its feature. */
  add(features: Iterable<readonly [string, number]>, scale: number): void;
}

/** A lexicon has no devtest sets, so its figures are measured on the training sets. */
export interface PerceptronEpoch {
  /** Counted from 0. */
  readonly epoch: number;
  /** The epoch with the lowest devtest loss so far. Training keeps that epoch's model. */
  readonly bestEpoch: number;
  readonly trainingErrors: number;
  readonly devtestErrors: number;
  readonly devtestLoss: number;
  readonly oracleLoss: number;
  readonly baselineLoss: number;
  /** The averaged weights after this epoch. */
  readonly weights: PerceptronWeights;
  /** Makes this epoch the last one. */
  stop(): void;
}

/** Adds features to the hypotheses of n-best lists. Tag it `@factory FeatureExtractor`. */
export interface FeatureExtractor {
  /** Returns finite values, keyed by feature name. */
  extract(hypothesis: Hypothesis): Record<string, number> | Iterable<readonly [string, number]>;
}

export interface Hypothesis {
  /** The key of the n-best list that contains this hypothesis. */
  readonly key: string;
  readonly text: string;
  readonly tokens: readonly string[];
  /** The position in the list, counted from 0. */
  readonly rank: number;
  readonly baselineScore: number;
}

/** Splits corpora into words. Tag it `@factory Tokenizer`, and set `tokenizer` in a spec to use it. */
export interface Tokenizer {
  /** The returned words are converted to lower case, like the dictionary's words. */
  tokenize(line: string, side: 'foreign' | 'english'): Iterable<string>;
}

/** Reads a dictionary in your own format. Tag it `@factory DictionaryReader`, and set `dictionary_reader` in a spec. */
export interface DictionaryReader {
  /** Whether the file has your format. By default, every file has. `head` is the text of its first 64 kB. */
  recognises?(name: string, head: string): boolean;
  entries(file: ReaderFile): Iterable<ReaderEntry> | AsyncIterable<ReaderEntry>;
}

/** Reads comparable or parallel text in your own format. Tag it `@factory TextReader`, and set `text_reader` in a spec. */
export interface TextReader {
  /** Whether the file has your format. By default, every file has. `head` is the text of its first 64 kB. */
  recognises?(name: string, head: string): boolean;
  /** A run may read a file more than once, and may stop before its end. */
  segments(file: ReaderFile): Iterable<ReaderSegment> | AsyncIterable<ReaderSegment>;
}

export interface ReaderFile {
  /** Relative to the folder or archive that the config names. */
  readonly name: string;
  /** Use it to open a binary file yourself. A file inside a zip archive cannot be opened. */
  readonly path: string;
  /** The whole text, decompressed and decoded. */
  text(): string;
  /** The lines of the text, without their ends. An error that you throw meanwhile is reported at the current line. */
  lines(): IterableIterator<string>;
  /** The number of the current line of `lines()`, counted from 1. */
  readonly line: number | undefined;
}

export interface ReaderEntry {
  headword: string;
  senses: readonly { glosses: readonly string[]; partOfSpeech?: string }[];
  /** Where the entry starts, for messages. By default, the current line. */
  line?: number;
}

/** A verse, sentence or paragraph. */
export interface ReaderSegment {
  text: string;
  /** For a file that holds both sides of a parallel text. */
  translation?: string;
  /** Where a person finds it. By default, the file's name and the current line. */
  reference?: string;
  /** The id of its document, which links it to the other language's document. By default, the file's name. */
  document?: string;
  /** The date of its document, such as `2024-03-31`. */
  date?: string;
}

/** Word statistics from the run's corpora, for each language. To inject it, declare a parameter of this type. */
export interface CorpusCounts {
  readonly foreign: WordCounts;
  readonly english: WordCounts;
}

/** Each measure is 0 for a word that is not among `words`. */
export interface WordCounts {
  /** The words that the run uses. */
  readonly words: readonly string[];
  /** The number of tokens in the corpora. */
  readonly total: number;
  count(word: string): number;
  idf(word: string): number;
  burstiness(word: string): number;
  /**
   * Counts how often each word occurs within two positions of `word`. The result is empty if the run uses Babel's
   * lists, which contain no text.
   */
  neighbours(word: string): Map<string, number>;
}

/**
 * The dictionary without the test and blind words. To inject it, declare a parameter of this type. It includes the
 * training words, so a feature must not look up the word that it scores: that would leak the answer during training,
 * and would not help with any other word.
 */
export interface SeedDictionary {
  /** Each foreign word, with its translations. */
  entries(): IterableIterator<[word: string, translations: string[]]>;
  translationsOf(word: string): string[];
}

/**
 * The dictionary's entries, without those of the test and blind words. To inject it, declare a parameter of this type.
 * As with the `SeedDictionary`, a feature must not look up the word that it scores.
 */
export interface SeedEntries {
  all(): IterableIterator<SeedEntry>;
  /** Homographs have an entry each. */
  of(word: string): readonly SeedEntry[];
}

export interface SeedEntry {
  /** The headword, in the form that a feature gets it. */
  readonly word: string;
  readonly senses: readonly {
    /** In the form of candidates, except that a gloss may have several words. */
    readonly glosses: readonly string[];
    /** As the dictionary writes it, such as `n` or `Noun`. */
    readonly partOfSpeech?: string;
  }[];
}

/** The run's parallel text. To inject it, declare a parameter of this type. */
export interface ParallelText {
  readonly segments: readonly AlignedSegment[];
}

/** A verse or sentence with its translation. */
export interface AlignedSegment {
  /** Such as `LUK 3:5`, or a file and a line. */
  readonly reference: string;
  readonly text: string;
  readonly translation: string;
  /** The words of `text`, in the form that a feature gets them. */
  readonly foreign: readonly string[];
  /** The words of `translation`. */
  readonly english: readonly string[];
  /** The positions of words that translate each other. They are found without the dictionary. */
  readonly links: readonly { readonly foreign: number; readonly english: number; readonly probability: number }[];
}

/** Where each word occurs in the parallel text. To inject it, declare a parameter of this type. */
export interface Concordance {
  /** In the order of the text. `side` is `'foreign'` if left out. */
  of(word: string, side?: 'foreign' | 'english'): readonly WordOccurrence[];
}

export interface WordOccurrence {
  readonly segment: AlignedSegment;
  /** The position among the words of its side, counted from 0. */
  readonly position: number;
  /** The words of the other side that it is linked to. */
  readonly linked: readonly string[];
}

/** The language that is being trained. To inject it, declare a parameter of this type. */
export interface Language {
  /** The value of `$LANG$`. */
  readonly code: string;
}

/** Writes to the training log. To inject it, declare a parameter of this type. */
export interface Logger {
  info(message: string): void;
  warn(message: string): void;
}

/** A parameter of this type allows a dependency cycle. Call it only after all objects have been built. */
export type Lazy<T> = () => T;

/** The type of an integer member. A `number` member is a double, which a spec writes with a decimal point. */
export type int = number;
