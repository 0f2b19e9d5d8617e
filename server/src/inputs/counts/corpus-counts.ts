import type { SparseMatrix } from '../../base/collections/sparse-matrix';

/** All that training needs of one corpus. In both matrices, a row lists its columns in rising order. */
export interface CorpusCounts {
  /** Every word, most frequent first. */
  readonly words: readonly string[];
  readonly tokenCount: number;
  readonly documentIds: readonly string[];
  /** Days since 1970-01-01, or NaN for a document without a date. */
  readonly documentDays: Float64Array;
  /** Word by document. */
  readonly byDocument: SparseMatrix;
  /** Word by word: how often the two stand within two positions on one line. */
  readonly neighbours: SparseMatrix;
}
