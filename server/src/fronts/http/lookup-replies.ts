import { LRUCache } from 'lru-cache';
import type { Lexicon } from '../../results/queries/lexicon';

/** About 8 MB for each lexicon, with the default of ten candidates. */
const MAX_CACHED_REPLIES = 20_000;
const MAX_CACHED_REPLY_LENGTH = 1000;

/** Keyed by `lexicon.words`, which stays the same array until the run is trained again. */
const caches = new WeakMap<Lexicon['words'], LRUCache<string, string>>();

/** Returns a word's entry as JSON. Replies are cached, because the words of running text repeat often. */
export function lookupReply(lexicon: Lexicon, word: string, k: number): string {
  const cache = cacheOf(lexicon);
  const key = `${k} ${word}`;
  let reply = cache.get(key);
  if (reply !== undefined) return reply;
  reply = JSON.stringify(lexicon.lookUp(word, k));
  if (reply.length <= MAX_CACHED_REPLY_LENGTH) cache.set(key, reply);
  return reply;
}

function cacheOf({ words }: Lexicon): LRUCache<string, string> {
  let cache = caches.get(words);
  if (cache === undefined) {
    cache = new LRUCache({ max: MAX_CACHED_REPLIES });
    caches.set(words, cache);
  }
  return cache;
}
