import type { Problem } from '../base/problem';
import type { TrainingCurve } from './analysis';
import type { CalibrationSummary } from './calibration';
import type { TextCoverage } from './text-coverage';

export type { Problem };

/** Each score is from 0 to 1, and is averaged over all words of a split. */
export interface Scores {
  top1: number;
  top10: number;
  top100: number;
  mrr: number;
}

export interface SplitResult {
  words: number;
  /** The number of words that have a correct translation among the words that could be candidates. */
  reachable: number;
  /** Null if the rows came from `.data` files that have no stored baseline. */
  baseline: Scores | null;
  /** Null if the split was not scored because of `doClassification=false`. */
  model: Scores | null;
}

export interface RunSummary {
  language: string;
  test: SplitResult;
  blind: SplitResult;
  /** With `byfreq`: the results on the test split, one entry for each frequency bin. */
  frequencyBins?: SplitResult[];
  /** Most important first. Missing if the run trained no model. */
  featureImportance?: FeatureImportance[];
  trainingCurves?: TrainingCurve[];
  /** Set for a run from text. */
  calibration?: CalibrationSummary;
  /** Set for a run from text that has a lexicon. */
  coverage?: TextCoverage;
  /** Set if the run has a concordance. */
  parallelText?: { segments: number };
  /** Null if the run has no lexicon, because its only input was `.data` files. */
  lexicon: { words: number; notInDictionary: number } | null;
  /** Problems that did not stop the run, such as skipped or suspicious input. */
  warnings: Problem[];
}

export interface FeatureImportance {
  name: string;
  /** The mean absolute deviation of the feature's contribution from its mean over a word's best candidates. */
  importance: number;
}

export interface Progress {
  /** The current stage, such as "Counting words". */
  stage: string;
  /** The completed fraction of the whole run, from 0 to 1. Never decreases. */
  fraction: number;
}

/**
 * `test` and `blind` words are ranked by the model that was not trained on them. `lexicon` has every word that could be
 * ranked, and uses the model refitted on the whole dictionary.
 */
export type WordSet = 'test' | 'blind' | 'lexicon';

/**
 * `right` and `wrong` say whether a dictionary word has a correct candidate in the top k. `better` and `worse` compare
 * its rank with the baseline's. `new` words are not in the dictionary.
 */
export type WordFilter = 'all' | 'right' | 'wrong' | 'better' | 'worse' | 'new';

/** `gain` is the gain in reciprocal rank over the baseline. Numeric sorts put the most frequent or best word first. */
export type WordSort = 'frequency' | 'alphabet' | 'rank' | 'gain' | 'confidence';

/** A filtered and sorted list of words. */
export interface WordView {
  set: WordSet;
  /**
   * Keeps the words that contain this text, ignoring case. An exact match is first, then words that start with the
   * text, then other matches. Words whose best candidate or translation is the text are last.
   */
  search: string;
  /** `all` by default. */
  filter?: WordFilter;
  /** `frequency` by default. Falls back to `alphabet` if the set does not support the sort. */
  sort?: WordSort;
  /** Words that have no value for the sort are last in both directions. */
  reversed?: boolean;
  /** 10 by default. */
  k?: number;
}

export interface WordQuery extends WordView {
  offset: number;
  limit: number;
}

export interface WordRow {
  word: string;
  /** The best candidate; null if there is none. */
  best: string | null;
  inDictionary: boolean;
  /** The rank of the best correct candidate. A tie can give a rank that ends in .5. Null if no candidate is correct. */
  rank: number | null;
  /** The same as `rank`, for the baseline. Missing if the set has no baseline. */
  baselineRank?: number | null;
  /** How often the word occurs in the text, if that is known. */
  frequency: number | null;
  /** The best candidate's score minus the second candidate's score. */
  confidence: number | null;
  /** The best candidate's probability, if the run has one. The `confidence` sort then uses it. */
  probability?: number;
}

export interface WordPage {
  /** How many words pass the search and the filter, on all pages. */
  total: number;
  rows: WordRow[];
  /** For each filter, how many of the search results pass it. Omits filters that do not apply to the set. */
  counts: Partial<Record<WordFilter, number>>;
  /** The sorts that the set supports. */
  sorts: WordSort[];
}

export interface RankedCandidate {
  word: string;
  score: number;
  /** The probability that the candidate is right. Set for a run from text. */
  probability?: number;
  /** The phrase that the word is usually linked to, if the candidate is only its head word. */
  phrase?: string;
  /** True if the dictionary lists the candidate as a translation. */
  correct: boolean;
  /** Null if the candidate is not in the baseline's top 1,000. Missing if the run has no baseline candidates. */
  baselineRank?: number | null;
}

/** A candidate's score as `base` plus each feature's contribution. */
export interface Reasons {
  /** The candidate's 1-based position in the word's ranking. */
  place: number;
  base: number;
  /** Sorted by absolute contribution, largest first. */
  features: FeatureReason[];
}

export interface FeatureReason {
  name: string;
  /** What the feature measures, in plain words. */
  meaning?: string;
  /** The kind of evidence that a built-in feature gives, for a reader who does not know the features. */
  evidence?: EvidenceWording;
  /** Null if the contribution does not come from one of the features. */
  value: number | null;
  contribution: number;
}

/** One sentence for when the evidence supports a candidate, and one for when it does not. */
export interface EvidenceWording {
  for: string;
  against: string;
}

export type ExplainedCandidate = RankedCandidate & Reasons;

export interface WordRanking extends WordRow {
  /** The word's translations in the dictionary. */
  translations: string[];
  /** Best first. A run stores at most 100. */
  candidates: RankedCandidate[];
}
