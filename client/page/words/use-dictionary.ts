import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { DictionaryState } from '../../../server/src/protocol/panel-messages';
import type { WordPair } from '../../../server/src/protocol/word-queries';
import { listen, send } from '../connection/connection';
import { isReadOnly } from '../lists/read-only';

export interface Dictionary extends DictionaryState {
  acceptedFor: (word: string) => string[];
  add: (pair: WordPair) => void;
  remove: (pair: WordPair) => void;
}

/** Returns null if pairs cannot be accepted: the page is read-only, or the run has no dictionary. */
export function useDictionary(): Dictionary | null {
  const [state, setState] = useState(current);
  useLayoutEffect(() => listen(() => setState(current())), []);
  return useMemo(() => {
    if (!state) return null;
    const byWord = Map.groupBy(state.accepted, ([word]) => word);
    return {
      ...state,
      acceptedFor: (word) => (byWord.get(word) ?? []).map(([, english]) => english),
      add: (pair) => send({ type: 'changeDictionary', change: { action: 'add', pair } }),
      remove: (pair) => send({ type: 'changeDictionary', change: { action: 'remove', pair } }),
    };
  }, [state]);
}

let dictionary: DictionaryState | null = null;

// From the start, since the host may speak while another view is on show.
listen((message) => {
  if (message.type === 'dictionary') dictionary = message.dictionary;
});

function current(): DictionaryState | null {
  return isReadOnly() ? null : dictionary;
}
