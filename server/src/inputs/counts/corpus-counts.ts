import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import type { Problem } from '../../base/problem';

/** The words of each line that has any. */
export interface LineCounts {
  /** Word by line. */
  readonly byLine: SparseMatrix;
  /** The first line of each document, and then the number of lines. */
  readonly documentStart: Uint32Array;
}

/** Everything that training needs from one corpus. In each matrix, a row lists its columns in rising order. */
export interface CorpusCounts {
  /** Every word, most frequent first. */
  readonly words: readonly string[];
  readonly tokenCount: number;
  readonly documentIds: readonly string[];
  /** Days since 1970-01-01, or NaN for a document without a date. */
  readonly documentDays: Float64Array;
  /** Word by document. */
  readonly byDocument: SparseMatrix;
  /** A counts file has these only on request, because they reveal much of the text. */
  readonly lines?: LineCounts;
  /** Word by word: how often the two occur within two positions on one line. */
  readonly neighbours: SparseMatrix;
  /** The words that the text usually spells in another way than their normalised form, such as with `ʻ` for `'`. */
  readonly spellings?: readonly (readonly [word: string, spelling: string])[];
  /** What the reader chose and skipped. A counts file does not keep them. */
  readonly notes?: readonly Problem[];
}
