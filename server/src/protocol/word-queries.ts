import type { ConcordancePage, ConcordanceQuery } from './concordance';
import type { ExplainedCandidate, WordPage, WordQuery, WordRanking, WordSet, WordView } from './run';

export interface WordQueries {
  'rerank/words': { params: WordQuery; result: WordPage };
  /** The word's 0-based position in the view. Null if the word is not in the view. */
  'rerank/wordPosition': { params: WordView & { word: string }; result: number | null };
  /** The view's words with their `k` best candidates, as CSV or TSV text. */
  'rerank/wordTable': { params: WordView & { format: TableFormat }; result: string };
  'rerank/ranking': { params: { set: WordSet; word: string; k: number }; result: WordRanking | null };
  /**
   * Explains a word's 10 best candidates and its correct candidates. Null if the word is not in the set, or the run has
   * no explanations.
   */
  'rerank/reasons': { params: { set: WordSet; word: string }; result: ExplainedCandidate[] | null };
  'rerank/examples': { params: { side: 'foreign' | 'english'; word: string; offset?: number }; result: Examples };
  /** Null if the run has no parallel text. */
  'rerank/concordance': { params: ConcordanceQuery; result: ConcordancePage | null };
  /** Null if the run has no dictionary path. */
  'rerank/dictionary': { params: object; result: DictionaryFile | null };
  /**
   * The pairs for the run's words that were added to the dictionary after the run, in dictionary order. If `text` is
   * given, it is read instead of the file.
   */
  'rerank/acceptedPairs': { params: { text?: string }; result: WordPair[] };
  /** The edits that make the change in the dictionary's `text`, for the client to apply. Empty if already made. */
  'rerank/dictionaryEdits': { params: DictionaryChange & { text: string }; result: OffsetEdit[] };
}

export const wordQueryNames: readonly (keyof WordQueries)[] = [
  'rerank/words',
  'rerank/wordPosition',
  'rerank/wordTable',
  'rerank/ranking',
  'rerank/reasons',
  'rerank/examples',
  'rerank/concordance',
  'rerank/dictionary',
  'rerank/acceptedPairs',
  'rerank/dictionaryEdits',
];

export type TableFormat = 'csv' | 'tsv';

export type Examples =
  /** `cutShort` is true if the search stopped before the end of the corpus, without finding enough lines. */
  | { kind: 'text'; lines: ExampleLine[]; cutShort: boolean; hasMore?: boolean }
  | { kind: 'gone'; file: string }
  /** No text is available: the input was counts files or Babel's lists, needs the user's reader, or is not recorded. */
  | { kind: 'counts' | 'lists' | 'reader' | 'unknown' };

/** A line of a corpus around one occurrence of a word. A long line is cut, and marked with an ellipsis. */
export interface ExampleLine {
  before: string;
  match: string;
  after: string;
  /** The id of the document that contains the line. */
  document: string;
}

export type WordPair = [foreign: string, english: string];

export interface DictionaryFile {
  file: string;
  /** The code page that the config's `encoding` sets. Empty for UTF-8 and UTF-16. */
  codePage: string;
  /** The reason that the file cannot be edited, or null if it can be. */
  fault: string | null;
}

export interface DictionaryChange {
  action: 'add' | 'remove';
  pair: WordPair;
}

/** Replaces the UTF-16 code units from `start` up to `end`. */
export interface OffsetEdit {
  start: number;
  end: number;
  text: string;
}
