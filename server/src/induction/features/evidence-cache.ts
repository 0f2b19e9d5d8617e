import { getOrCompute } from '../../base/collections/memoize';
import type { Evidence } from '../signals/evidence';

const caches = new WeakMap<Evidence, Map<string, unknown>>();

/**
 * Caches work that does not depend on the seed dictionary, so that features and seeds can share it. `key` must include
 * everything else that the result depends on.
 */
export function cacheForEvidence<Result>(evidence: Evidence, key: string, make: () => Result): Result {
  const results = getOrCompute(caches, evidence, () => new Map<string, unknown>());
  return getOrCompute(results, key, make) as Result;
}
