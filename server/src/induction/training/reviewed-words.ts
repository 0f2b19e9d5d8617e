import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import { Dictionary } from '../../inputs/dictionary/dictionary';
import type { Pair } from '../../inputs/dictionary/pairs';
import type { Review } from '../../results/review/decisions';
import { dictionaryMatrix } from '../features/labels';
import type { Evidence } from '../signals/evidence';
import { withGlossHeads } from '../signals/parallel/gloss-heads';

// How a person's review enters training. The held-out words and their right answers come from the dictionary alone: a
// person accepts mostly what the model ranks first, so judging by accepted glosses would raise the measured accuracy.

/** The dictionary, with what was accepted for all words except `excluded`. */
export function withAccepted(
  dictionary: Dictionary,
  review: Review,
  { parallel, english }: Evidence,
  excluded: ReadonlySet<string> = new Set(),
): Dictionary {
  const accepted = review.acceptedPairs().filter(([word]) => !excluded.has(word));
  if (accepted.length === 0) return dictionary;
  const isPhrase = ([, gloss]: Pair): boolean => gloss.includes(' ');
  const withWords = dictionary.with(accepted.filter((pair) => !isPhrase(pair)));
  return parallel ? withGlossHeads(withWords, accepted.filter(isPhrase), english) : withWords;
}

/** The dictionary without the rows that the review added to its file. */
export function withoutAccepted(dictionary: Dictionary, review: Review): Dictionary {
  const isInFile = review.acceptedPairs().some(([word]) => dictionary.has(word));
  return isInFile ? new Dictionary(review.withoutAccepted(dictionary.pairs())) : dictionary;
}

export function withoutRejected(dictionary: Dictionary, review: Review): Dictionary {
  const words = review.decisions.flatMap(({ kind, word }) => (kind === 'rejected' ? word : []));
  return dictionary.filtered(words, (word, gloss) => !review.rejects(word, gloss));
}

/** Foreign word by English word, with a 1 for each rejected pair. */
export function rejectionMatrix(review: Review, evidence: Evidence): SparseMatrix {
  const rejected = review.decisions.filter(({ kind }) => kind === 'rejected');
  return dictionaryMatrix(new Dictionary(rejected.map(({ word, text }) => [word, text])), evidence);
}
