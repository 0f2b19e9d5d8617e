import type { TextCoverage } from './text-coverage';

/** `accepted` and `rejected` are about one gloss. A word has at most one mark and one note. */
export const decisionKinds = ['accepted', 'rejected', 'name', 'typo', 'later', 'note'] as const;
export type DecisionKind = (typeof decisionKinds)[number];

export const marks = ['name', 'typo', 'later'] as const;
export type Mark = (typeof marks)[number];

/** One line of the review file. */
export interface Decision {
  word: string;
  kind: DecisionKind;
  /** The gloss or the note, as it was typed. Empty for a mark. */
  text: string;
  /** Set if accepting added a row to the dictionary. Only such a row is ever removed. */
  addedRow?: true;
  /** The same number for all glosses that were accepted in one step because of their probability. */
  batch?: number;
}

/** Applied whole or not at all. */
export interface ReviewChange {
  add: Decision[];
  remove: Decision[];
  /** Gives the added decisions a new batch number. */
  isBatch?: true;
}

/** `rejected` means that the word has rejections and no other decision, so it still needs review. */
export type ReviewStatus = 'accepted' | Mark | 'dictionary' | 'rejected' | 'unreviewed';

export function needsReview(status: ReviewStatus): boolean {
  return status === 'unreviewed' || status === 'rejected';
}

/** `new` and `same` need review. A `same` word's best candidate is the word itself, as with most names. */
export const reviewGroups = ['new', 'same', 'later', 'reviewed'] as const;
export type ReviewGroup = (typeof reviewGroups)[number];

export interface ReviewCandidate {
  gloss: string;
  /** Missing if the run has no probabilities. A phrase has the probability of its head word. */
  probability?: number;
  /** The rank of the candidate, or of a phrase's head word, from 1. */
  place: number;
}

/** Where a word's gloss comes from. */
export type GlossSource = 'dictionary' | 'reviewed' | 'suggested';

export interface ReviewWord {
  word: string;
  status: ReviewStatus;
  frequency: number | null;
  /** The gloss to show with the word. Null if there is none. */
  gloss: { text: string; source: GlossSource; probability?: number } | null;
  dictionary: string[];
  accepted: string[];
  rejected: string[];
  mark: Mark | null;
  note: string;
  /** Best first, including those that were rejected since the run. */
  candidates: ReviewCandidate[];
}

export interface ReviewProgress {
  language: string;
  /** Why no decision can be recorded, if the run is outside its project. It then has no `file` and no `dictionary`. */
  fault?: string;
  file: string | null;
  /** The dictionary's path, if the run has one. */
  dictionary: string | null;
  counts: Record<ReviewGroup, number>;
  /** Includes the decisions that were made since the run. Null if the run does not record its coverage. */
  coverage: TextCoverage | null;
}

export interface ReviewOutcome {
  /** The change that restores the decisions as they were. */
  undo: ReviewChange;
  /** Set if an accepted gloss was recorded, but its row could not be added to a dictionary that is a table. */
  notice?: string;
}

export interface Suggestion {
  word: string;
  gloss: string;
  probability: number;
}

export function acceptInBatch(suggestions: readonly Suggestion[]): ReviewChange {
  return {
    add: suggestions.map(({ word, gloss }) => ({ word, kind: 'accepted', text: gloss })),
    remove: [],
    isBatch: true,
  };
}

/** A segment, divided into words and the text between them. A word has its normalised form. */
export interface TextLine {
  reference: string;
  pieces: { text: string; word?: string }[];
  translation: string;
}

export interface TextPage {
  /** The position of the first line among all `total` lines. */
  offset: number;
  total: number;
  lines: TextLine[];
}

/** Read-only queries on a run together with its review file and its dictionary. */
export interface ReviewQueries {
  'rerank/reviewProgress': { params: object; result: ReviewProgress };
  /** A group's words, the most useful first. A search looks at all words, whatever their group. */
  'rerank/reviewList': { params: { group: ReviewGroup; search: string }; result: string[] };
  'rerank/reviewWords': { params: { words: string[] }; result: ReviewWord[] };
  /** The group's words that have no decision, and whose best candidate has at least this probability. */
  'rerank/surestSuggestions': { params: { group: ReviewGroup; minimum: number }; result: Suggestion[] };
  'rerank/relatedForms': { params: { word: string }; result: ReviewWord[] };
  /**
   * A page of `text`, or else of the run's parallel text. With `reference`, the page starts at the first segment whose
   * reference starts with it. Null if there is no text.
   */
  'rerank/textPage': {
    params: { offset: number; limit: number; reference?: string; text?: string };
    result: TextPage | null;
  };
}

export const reviewQueryNames: readonly (keyof ReviewQueries)[] = [
  'rerank/reviewProgress',
  'rerank/reviewList',
  'rerank/reviewWords',
  'rerank/surestSuggestions',
  'rerank/relatedForms',
  'rerank/textPage',
];

/** `reviewed` is the accepted words and the names. `all` is every ranked word, with its review state. */
export type ExportScope = 'reviewed' | 'all';
