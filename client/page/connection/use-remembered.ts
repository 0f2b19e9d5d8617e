import { useState } from 'preact/hooks';
import { recall, remember } from './connection';

/** State that is still there after a visit to another tab, and after a reload. */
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
