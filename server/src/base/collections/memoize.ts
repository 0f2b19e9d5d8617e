/** Wraps `make` so that it runs once for each key. Later calls return the cached value. */
export function memoize<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const cache = new Map<Key, Value>();
  return (key) => getOrCompute(cache, key, () => make(key));
}

/** Returns the cached value for `key`, computing and storing it if it is missing. */
export function getOrCompute<Key, Value>(
  cache: {
    has(key: Key): boolean;
    get(key: Key): Value | undefined;
    set(key: Key, value: NoInfer<Value>): unknown;
  },
  key: Key,
  compute: () => Value,
): Value {
  if (!cache.has(key)) cache.set(key, compute());
  return cache.get(key) as Value;
}

/** Like `memoize`, but a value is kept only while something else refers to it. */
export function memoizeWeakly<Key, Value extends object>(make: (key: Key) => Value): (key: Key) => Value {
  const cache = new Map<Key, WeakRef<Value>>();
  return (key) => {
    const value = cache.get(key)?.deref() ?? make(key);
    cache.set(key, new WeakRef(value));
    return value;
  };
}
