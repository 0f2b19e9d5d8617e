import { descendingOrder } from '../../base/collections/ordering';
import { normalizeWord, withoutAccents } from '../../inputs/words/normalize-word';
import type { WordIndex } from '../runs/words/word-index';

export interface ReviewOrder {
  /** All word ids, the most useful first. */
  readonly order: Int32Array;
  /** 1 for a word whose best candidate is the word itself. */
  readonly isSame: Uint8Array;
}

const orders = new WeakMap<WordIndex, ReviewOrder>();

/**
 * A word is useful to review if it is frequent and its best candidate is probable. The frequency counts by its logarithm,
 * because otherwise the list would start with function words that have no good candidate.
 */
export function reviewOrderOf(index: WordIndex): ReviewOrder {
  const known = orders.get(index);
  if (known) return known;
  const { words, counts, english, start, candidates } = index.rankings;
  const usefulness = Float32Array.from(words, (_, id) => {
    const best = index.detailsOf(id, 1).at(0);
    return best ? (best.probability ?? 1) * Math.log1p(counts?.[id] ?? 1) : 0;
  });
  const bare = (word: string): string => withoutAccents(normalizeWord(word));
  const isSame = Uint8Array.from(words, (word, id) =>
    Number(start[id] < start[id + 1] && bare(english[candidates[start[id]]]) === bare(word)),
  );
  const result = { order: descendingOrder(usefulness), isSame };
  orders.set(index, result);
  return result;
}
