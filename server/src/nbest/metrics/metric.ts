import { toNormalForm } from '../../base/normal-form';

/** A measure of hypotheses against references. A corpus's counts are the sums of its sentences' counts. */
export interface Metric {
  /** Prepares the references of one set, and returns a function that gives the counts of a hypothesis. */
  counterFor(references: readonly string[]): (hypothesis: string) => number[];
  sentenceLoss(counts: readonly number[]): number;
  /** As a fraction. */
  corpusFigure(counts: readonly number[]): number;
}

/** Any kind of space separates words. An accent matches whether it is stored with its letter or after it. */
export function wordsOf(text: string): string[] {
  return toNormalForm(text).match(/\S+/g) ?? [];
}
