import type { ExplainedCandidate, WordPage, WordQuery, WordRanking, WordSet } from './run';

export interface WordQueries {
  'rerank/words': { params: WordQuery; result: WordPage };
  'rerank/ranking': { params: { set: WordSet; word: string; k: number }; result: WordRanking | null };
  /** A word's 10 best candidates and its correct ones. Null if the set lacks the word, or the run has no reasons. */
  'rerank/reasons': { params: { set: WordSet; word: string }; result: ExplainedCandidate[] | null };
}

export const wordQueryNames: readonly (keyof WordQueries)[] = ['rerank/words', 'rerank/ranking', 'rerank/reasons'];
