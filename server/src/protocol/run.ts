import type { Problem } from '../base/problem';
import type { TrainingCurve } from './analysis';

export type { Problem };

/** Shares of all of a split's words, from 0 to 1. */
export interface Scores {
  top1: number;
  top10: number;
  top100: number;
  mrr: number;
}

export interface SplitResult {
  words: number;
  /** Words with a correct translation among the English words that could be ranked. */
  reachable: number;
  /** Null where the rows came from `.data` files that have no stored baseline. */
  baseline: Scores | null;
  /** Null where `doClassification=false` left the split without scores. */
  model: Scores | null;
}

export interface RunSummary {
  language: string;
  test: SplitResult;
  blind: SplitResult;
  /** With `byfreq`: the test third again, one entry for each frequency bin. */
  frequencyBins?: SplitResult[];
  /** Most important first. Missing where the run learned no model. */
  featureImportance?: FeatureImportance[];
  trainingCurves?: TrainingCurve[];
  /** Null where the folder holds no lexicon, because only `.data` files were at hand. */
  lexicon: { words: number; notInDictionary: number } | null;
  /** What was skipped or looks wrong, though the run went on. */
  warnings: Problem[];
}

export interface FeatureImportance {
  name: string;
  /** How far the feature's contribution lies from its mean over a word's best candidates, on average. */
  importance: number;
}

export interface Progress {
  /** What is being done, such as "Counting words". */
  stage: string;
  /** How much of the whole run is done, from 0 to 1. Never goes down. */
  fraction: number;
}

/**
 * `test` and `blind` words are ranked by the model that never saw them. `lexicon` holds every word that could be
 * ranked, by the model refitted on the whole dictionary.
 */
export type WordSet = 'test' | 'blind' | 'lexicon';

/**
 * `right` and `wrong` say whether a dictionary word has a correct candidate in the top k. `better` and `worse` compare
 * its rank with the baseline's. `new` words are not in the dictionary.
 */
export type WordFilter = 'all' | 'right' | 'wrong' | 'better' | 'worse' | 'new';

/** `gain` is in reciprocal rank, over the baseline. Each puts the most frequent, or the best, first. */
export type WordSort = 'frequency' | 'alphabet' | 'rank' | 'gain' | 'confidence';

/** Which words, in which order. */
export interface WordView {
  set: WordSet;
  /**
   * Keeps the words that contain this text, in any case: an exact match, then words that start with it, then the others.
   * Last come the words that have it as their best candidate or as a translation.
   */
  search: string;
  /** `all` by default. */
  filter?: WordFilter;
  /** `frequency` by default. The alphabet stands in for a sort that the set cannot give. */
  sort?: WordSort;
  /** Either way, words that lack the value come last. */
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
  /** Rank of the best correct candidate, a half where a tie is shared; null if no candidate is correct. */
  rank: number | null;
  /** As `rank`. Missing where the set has no baseline. */
  baselineRank?: number | null;
  /** How often the word occurs in the text, if that is known. */
  frequency: number | null;
  /** How far the best candidate's score lies above the second's. */
  confidence: number | null;
}

export interface WordPage {
  /** How many words pass the search and the filter, on all pages. */
  total: number;
  rows: WordRow[];
  /** How many words each filter leaves of the search's. Filters that mean nothing for the set are missing. */
  counts: Partial<Record<WordFilter, number>>;
  /** Those that the set can give. */
  sorts: WordSort[];
}

export interface RankedCandidate {
  word: string;
  score: number;
  /** Whether the dictionary gives it as a translation. */
  correct: boolean;
  /** Null if it is not among the baseline's 1,000 best. Missing where the run has no baseline's candidates. */
  baselineRank?: number | null;
}

/** A candidate's score as `base` plus each feature's contribution. */
export interface Reasons {
  /** In the word's ranking, from 1. */
  place: number;
  base: number;
  /** The largest contribution first, whatever its sign. */
  features: FeatureReason[];
}

export interface FeatureReason {
  name: string;
  /** What a built-in feature measures, in plain words. */
  meaning?: string;
  /** Null where the model credits something that is not one of the features. */
  value: number | null;
  contribution: number;
}

export type ExplainedCandidate = RankedCandidate & Reasons;

export interface WordRanking extends WordRow {
  /** What the dictionary gives for the word. */
  translations: string[];
  /** Best first. A run stores at most 100. */
  candidates: RankedCandidate[];
}
