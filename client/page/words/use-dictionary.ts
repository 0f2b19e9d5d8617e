import { useMemo } from 'preact/hooks';
import type { DictionaryState } from '../../../server/src/protocol/panel-messages';
import type { WordPair } from '../../../server/src/protocol/word-queries';
import { send } from '../connection/connection';
import { createLatestMessageHook } from '../connection/latest-message';
import { isReadOnly } from '../lists/read-only';

export interface Dictionary extends DictionaryState {
  acceptedFor: (word: string) => string[];
  add: (pair: WordPair) => void;
  remove: (pair: WordPair) => void;
}

const useDictionaryMessage = createLatestMessageHook('dictionary');

/** True once the editor has reported that the run has no dictionary file. */
export function useLacksDictionary(): boolean {
  return useDictionaryMessage()?.dictionary === null && !isReadOnly();
}

/** Returns null if pairs cannot be accepted: the page is read-only, or the run has no dictionary. */
export function useDictionary(): Dictionary | null {
  const message = useDictionaryMessage();
  const state = isReadOnly() ? null : message?.dictionary;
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
