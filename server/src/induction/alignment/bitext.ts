import { indicator, SparseBuilder, type SparseMatrix, transpose } from '../../base/collections/sparse-matrix';
import type { Sides } from '../../inputs/words/sides';

/** One language's side of a parallel text: segment `s` is `tokens[start[s]..start[s + 1])`. */
export interface TokenizedText {
  readonly tokens: Int32Array;
  readonly start: Uint32Array;
  /** Each token is less than this. */
  readonly wordCount: number;
}

export type Bitext = Sides<TokenizedText>;

/** The same text, with each word replaced by its class. */
export function groupTokens({ tokens, start }: TokenizedText, classOfWord: Int32Array): TokenizedText {
  const wordCount = classOfWord.reduce((highest, group) => Math.max(highest, group), -1) + 1;
  return { tokens: tokens.map((word) => classOfWord[word]), start, wordCount };
}

/** Word by token: where each word occurs. */
export function occurrencesOf({ tokens, wordCount }: TokenizedText): SparseMatrix {
  return transpose(indicator(tokens, wordCount));
}

export function segmentOfTokens({ tokens, start }: Pick<TokenizedText, 'tokens' | 'start'>): Int32Array {
  const segments = new Int32Array(tokens.length);
  for (let segment = 0; segment + 1 < start.length; segment++)
    segments.fill(segment, start[segment], start[segment + 1]);
  return segments;
}

/** Segment by word: a 1 for each distinct word of a segment. */
export function wordsBySegment({ tokens, start, wordCount }: TokenizedText): SparseMatrix {
  const rows = new SparseBuilder(wordCount);
  for (let segment = 0; segment + 1 < start.length; segment++) {
    for (let token = start[segment]; token < start[segment + 1]; token++) rows.add(tokens[token], 1);
    rows.endRow();
  }
  const matrix = rows.build();
  matrix.value.fill(1);
  return matrix;
}
