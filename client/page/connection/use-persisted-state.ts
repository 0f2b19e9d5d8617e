import { useState } from 'preact/hooks';
import { loadPageState, savePageState } from './connection';

/** Like `useState`, but the value survives switching tabs and reloading. */
export function usePersistedState<Value>(key: string, initial: Value): [Value, (value: Value) => void] {
  const [value, setValue] = useState((loadPageState(key) as Value | undefined) ?? initial);
  return [
    value,
    (next) => {
      savePageState(key, next);
      setValue(next);
    },
  ];
}
