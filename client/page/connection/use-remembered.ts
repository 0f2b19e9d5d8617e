import { useState } from 'preact/hooks';
import { recall, remember } from './connection';

/** Like `useState`, but the value survives switching tabs and reloading. */
export function useRemembered<Value>(key: string, first: Value): [Value, (value: Value) => void] {
  const [value, setValue] = useState((recall(key) as Value | undefined) ?? first);
  return [
    value,
    (next) => {
      remember(key, next);
      setValue(next);
    },
  ];
}
