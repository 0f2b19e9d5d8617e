import type { Lexicon } from '../../results/queries/lexicon';

/** About 8 MB for each lexicon, with the usual ten candidates. */
const MOST_KEPT = 20_000;
const LONGEST_KEPT = 1000;

const kept = new WeakMap<object, Map<string, string>>();

/** A word's entry as JSON. Running text asks for the same words again and again, so the latest replies are kept. */
export function lookupReply(lexicon: Lexicon, word: string, k: number): string {
  const replies = kept.get(lexicon.words) ?? new Map<string, string>();
  const key = `${k} ${word}`;
  let reply = replies.get(key);
  if (reply !== undefined) return reply;
  reply = JSON.stringify(lexicon.lookUp(word, k));
  if (replies.size >= MOST_KEPT) replies.clear();
  if (reply.length <= LONGEST_KEPT) kept.set(lexicon.words, replies.set(key, reply));
  return reply;
}
