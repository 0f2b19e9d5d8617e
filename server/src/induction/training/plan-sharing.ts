import { Dictionary } from '../../inputs/dictionary/dictionary';
import type { Review } from '../../results/review/decisions';
import type { Sharing } from '../features/feature';
import type { Split } from './split';

/** With fewer training words, the lexicon gets a draft of its own, made from the whole dictionary. */
const MIN_WORDS_TO_SHARE_DRAFT = 50;
/** From this many training words on, the held-out words' translations add little to the context vectors. */
const MIN_WORDS_TO_SHARE_CONTEXTS = 800;

/** Decides how much of the work for measuring, whose seed is `seed`, also serves the lexicon. */
export function planSharing(seed: Dictionary, { train }: Split, review: Review): Sharing | undefined {
  if (train.length < MIN_WORDS_TO_SHARE_DRAFT) return undefined;
  const accepted = review.acceptedPairs();
  if (train.length - accepted.length < MIN_WORDS_TO_SHARE_CONTEXTS) return { seed, includesContexts: false };
  // Without the accepted glosses, the searches have the same input after a review, and come from the cache.
  const added = new Dictionary(accepted);
  const unreviewed = seed.filtered(added.words, (word, gloss) => !added.translationsOf(word).includes(gloss));
  return { seed: added.size > 0 ? unreviewed : seed, includesContexts: true };
}
