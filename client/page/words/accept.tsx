import type { JSX } from 'preact';
import type { RankedCandidate } from '../../../server/src/protocol/run';
import type { WordPair } from '../../../server/src/protocol/word-queries';
import { focusList } from '../lists/paged-list';
import { useKeys } from '../lists/use-keys';
import { ACCEPT_KEYS_SELECTOR } from './accepted-bar';
import type { Dictionary } from './use-dictionary';

interface Props {
  word: string;
  candidate: RankedCandidate;
  stale: boolean;
  dictionary: Dictionary;
  selectNextWord: () => void;
}

/**
 * A button that adds the chosen candidate to the dictionary, or removes it. Enter adds it and selects the next word.
 */
export function Accept({ word, candidate, stale, dictionary, selectNextWord }: Props): JSX.Element {
  const pair: WordPair = [word, candidate.word];
  const isAccepted = dictionary.acceptedFor(word).includes(candidate.word);

  useKeys(ACCEPT_KEYS_SELECTOR, {
    Enter({ repeat }) {
      // Do not accept a candidate that the user has not seen yet.
      if (repeat || stale) return;
      if (!candidate.correct) dictionary.add(pair);
      selectNextWord();
      focusList();
    },
  });

  if (candidate.correct) return <></>;
  return (
    <button
      class={isAccepted ? 'accept secondary' : 'accept primary'}
      title={isAccepted ? `Remove this pair from ${dictionary.location}` : `Add this pair to ${dictionary.location}`}
      onClick={() => (isAccepted ? dictionary.remove(pair) : dictionary.add(pair))}
    >
      {isAccepted ? 'Withdraw' : 'Accept'} <bdi>{candidate.word}</bdi>
    </button>
  );
}
