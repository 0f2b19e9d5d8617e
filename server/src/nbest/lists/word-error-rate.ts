import { distance } from 'fastest-levenshtein';
import { Vocabulary } from '../../base/collections/vocabulary';
import { tokensOf } from '../nbest-list';

/** Substitutions, insertions and deletions, divided by the length of the reference. */
export function wordErrorRate(reference: string, hypothesis: string): number {
  const words = new Vocabulary();
  const [wanted, given] = [reference, hypothesis].map((text) =>
    tokensOf(text)
      .map((token) => String.fromCharCode(words.add(token)))
      .join(''),
  );
  return distance(wanted, given) / Math.max(1, wanted.length);
}
