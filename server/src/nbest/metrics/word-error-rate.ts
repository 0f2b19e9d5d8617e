import { distance } from 'fastest-levenshtein';
import { Vocabulary } from '../../base/collections/vocabulary';
import { wordsOf, type Metric } from './metric';

/**
 * Substitutions, insertions and deletions, divided by the length of the reference. Of several references, the one with
 * the lowest rate counts.
 */
export const wordErrorRate: Metric = {
  counterFor(references) {
    const words = new Vocabulary();
    const encode = (text: string): string =>
      wordsOf(text)
        .map((word) => String.fromCharCode(words.add(word)))
        .join('');
    const encoded = references.map(encode);
    return (hypothesis) => {
      const given = encode(hypothesis);
      return encoded
        .map((wanted) => [distance(wanted, given), wanted.length])
        .reduce((best, counts) => (rateOf(counts) < rateOf(best) ? counts : best));
    };
  },
  sentenceLoss: rateOf,
  corpusFigure: rateOf,
};

function rateOf([errors, referenceLength]: readonly number[]): number {
  return errors / Math.max(1, referenceLength);
}
