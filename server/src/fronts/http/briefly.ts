/** Memoizes `read` by key. A result or error is shared while the read is pending, and for `milliseconds` after. */
export function briefly<Value, Key = void>(
  milliseconds: number,
  read: (key: Key) => Promise<Value>,
): (key: Key) => Promise<Value> {
  const known = new Map<Key, Promise<Value>>();
  return (key) => {
    const shared = known.get(key);
    if (shared) return shared;
    const reading = read(key).finally(() => setTimeout(() => known.delete(key), milliseconds));
    known.set(key, reading);
    return reading;
  };
}
