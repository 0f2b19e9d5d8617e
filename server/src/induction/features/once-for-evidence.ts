import { remember } from '../../base/collections/once-each';
import type { Evidence } from '../signals/evidence';

const made = new WeakMap<Evidence, Map<string, unknown>>();

/** Shares work that needs no seed dictionary among features and seeds. `key` must say all that the result depends on. */
export function onceFor<Result>(evidence: Evidence, key: string, make: () => Result): Result {
  const results = remember(made, evidence, () => new Map<string, unknown>());
  return remember(results, key, make) as Result;
}
