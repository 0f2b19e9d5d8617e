import { getOrCompute } from '../../base/collections/memoize';

const caches = new WeakMap<object, Map<string, unknown>>();

/**
 * Caches work for as long as its `source` lives, such as the evidence or a draft's guesses, so that features and seed
 * dictionaries can share it. `key` must include everything else that the result depends on.
 */
export function cacheFor<Result>(source: object, key: string, make: () => Result): Result {
  const results = getOrCompute(caches, source, () => new Map<string, unknown>());
  return getOrCompute(results, key, make) as Result;
}
