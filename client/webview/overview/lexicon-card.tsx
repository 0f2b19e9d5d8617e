import type { JSX } from 'preact';
import type { RunSummary } from '../../../server/src/messages/run';
import { send } from '../host/connection';
import { count } from '../numbers';

export function LexiconCard({ words, notInDictionary }: NonNullable<RunSummary['lexicon']>): JSX.Element {
  return (
    <section class="card lexicon" aria-label="Induced lexicon">
      <h2>Induced lexicon</h2>
      <p>
        <strong class="figure">{count(notInDictionary)}</strong> new {notInDictionary === 1 ? 'word' : 'words'}
      </p>
      <p class="muted">Not in your dictionary, out of {count(words)} words ranked</p>
      <button class="primary" onClick={() => send({ type: 'openLexicon' })}>
        Open lexicon.tsv
      </button>
    </section>
  );
}
