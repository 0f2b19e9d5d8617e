import type { Evidence } from '../signals/evidence';

const made = new WeakMap<Evidence, Map<string, unknown>>();

/** Shares work that needs no seed dictionary among features and seeds. `key` must say all that the result depends on. */
export function onceFor<Result>(evidence: Evidence, key: string, make: () => Result): Result {
  const results = made.get(evidence) ?? new Map<string, unknown>();
  made.set(evidence, results);
  if (!results.has(key)) results.set(key, make());
  return results.get(key) as Result;
}
