import type { ExplainedCandidate, WordPage, WordQuery, WordRanking, WordSet, WordView } from './run';

export interface WordQueries {
  'rerank/words': { params: WordQuery; result: WordPage };
  /** Where the word stands in the view, from 0. Null if the view leaves it out. */
  'rerank/wordPosition': { params: WordView & { word: string }; result: number | null };
  /** The view's words with their `k` best candidates, as the text of a file for a spreadsheet. */
  'rerank/wordTable': { params: WordView & { format: TableFormat }; result: string };
  'rerank/ranking': { params: { set: WordSet; word: string; k: number }; result: WordRanking | null };
  /** A word's 10 best candidates and its correct ones. Null if the set lacks the word, or the run has no reasons. */
  'rerank/reasons': { params: { set: WordSet; word: string }; result: ExplainedCandidate[] | null };
  'rerank/examples': { params: { side: 'foreign' | 'english'; word: string }; result: Examples };
  /** Null where the run does not name one. */
  'rerank/dictionary': { params: object; result: DictionaryFile | null };
  /** The pairs for the run's words that the dictionary has gained since, in its order. `text` stands in for the file. */
  'rerank/acceptedPairs': { params: { text?: string }; result: WordPair[] };
  /** What makes the change in the dictionary's `text`; nothing if it is made already. The client applies it. */
  'rerank/dictionaryEdits': { params: DictionaryChange & { text: string }; result: OffsetEdit[] };
}

export const wordQueryNames: readonly (keyof WordQueries)[] = [
  'rerank/words',
  'rerank/wordPosition',
  'rerank/wordTable',
  'rerank/ranking',
  'rerank/reasons',
  'rerank/examples',
  'rerank/dictionary',
  'rerank/acceptedPairs',
  'rerank/dictionaryEdits',
];

export type TableFormat = 'csv' | 'tsv';

export type Examples =
  /** `cutShort`: the search gave up before the end of the corpus, with fewer lines than it wanted. */
  | { kind: 'text'; lines: ExampleLine[]; cutShort: boolean }
  | { kind: 'gone'; file: string }
  /** All that is at hand: counts files, Babel's lists, or a folder that does not name its input. */
  | { kind: 'counts' | 'lists' | 'unknown' };

/** A line of a corpus around one occurrence of a word. A long line is cut, and marked with an ellipsis. */
export interface ExampleLine {
  before: string;
  match: string;
  after: string;
  /** The id of its document. */
  document: string;
}

export type WordPair = [foreign: string, english: string];

export interface DictionaryFile {
  file: string;
  /** As the config's `encoding` names it. Empty for UTF-8 and UTF-16. */
  codePage: string;
  /** Why it cannot be edited. */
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
