import type { CandidateSets } from '../learning/data/candidate-sets';
import type { SparseFeatures } from '../learning/data/feature-matrix';

/** One candidate set, apart from its features. The arrays have an entry for each candidate, in the original order. */
export interface NbestList {
  key: string;
  /** Undefined if the file gives none. */
  reference: string | undefined;
  /** Other correct texts. ReFr's files have none. */
  readonly otherReferences?: readonly string[];
  readonly texts: string[];
  /** NaN until the file or an extractor sets the loss. */
  readonly losses: number[];
  readonly baselineScores: number[];
}

export interface NbestBatch extends CandidateSets<SparseFeatures> {
  /** One for each set. */
  readonly lists: readonly NbestList[];
}

export function referencesOf({ reference, otherReferences = [] }: NbestList): string[] {
  return reference === undefined ? [] : [reference, ...otherReferences];
}

/** ReFr separates tokens by spaces and tabs, and by nothing else. */
export function tokensOf(text: string): string[] {
  return text.match(/[^ \t]+/g) ?? [];
}
