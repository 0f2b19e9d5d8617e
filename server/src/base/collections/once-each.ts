/** Makes the value for each key once, and from then on gives the same. */
export function onceEach<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, Value>();
  return (key) => remember(made, key, () => make(key));
}

/** The value under `key`, computed the first time that it is asked for. */
export function remember<Key, Value>(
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
