/** Memoizes `read` by key. A result or error is shared while the read is pending, and for `milliseconds` after. */
export function memoizeFor<Value, Key = void>(
  milliseconds: number,
  read: (key: Key) => Promise<Value>,
): (key: Key) => Promise<Value> {
  const cache = new Map<Key, Promise<Value>>();
  return (key) => {
    const shared = cache.get(key);
    if (shared) return shared;
    const reading = read(key).finally(() => setTimeout(() => cache.delete(key), milliseconds));
    cache.set(key, reading);
    return reading;
  };
}
