import { getOrCompute } from '../../base/collections/memoize';

interface Cache {
  readonly results: Map<string, unknown>;
  /** The caches for work that depends on one more source. */
  readonly narrower: WeakMap<object, Cache>;
}

const createCache = (): Cache => ({ results: new Map(), narrower: new WeakMap() });
const root = createCache();

/**
 * Caches work for as long as its `source` lives, such as the evidence or a draft's guesses, so that features and seed
 * dictionaries can share it. `key` must include everything else that the result depends on.
 */
export function cacheFor<Result>(source: object, key: string, make: () => Result): Result {
  return cacheForAll([source], key, make);
}

/** Like `cacheFor`, for work that depends on several sources. */
export function cacheForAll<Result>(sources: readonly object[], key: string, make: () => Result): Result {
  const { results } = sources.reduce<Cache>((cache, source) => getOrCompute(cache.narrower, source, createCache), root);
  return getOrCompute(results, key, make) as Result;
}
