import type { JSX } from 'preact';
import { send } from '../connection/connection';
import { focusList } from '../lists/paged-list';
import { useKeys } from '../lists/use-keys';
import { formatCount } from '../widgets/numbers';
import type { Dictionary } from './use-dictionary';

/** Selects the elements in which the accept and undo keys work. */
export const ACCEPT_KEYS_SELECTOR = '#rows, .candidates input';

/** Shows how many pairs were accepted since the run, with Undo and Retrain buttons. */
export function AcceptedBar({
  dictionary,
  goTo,
}: {
  dictionary: Dictionary;
  goTo: (word: string) => void;
}): JSX.Element {
  const { accepted, location, unsaved } = dictionary;
  const latest = accepted.at(-1);

  function undo(): void {
    if (!latest) return;
    dictionary.remove(latest);
    goTo(latest[0]);
    focusList();
  }
  useKeys(ACCEPT_KEYS_SELECTOR, { Backspace: ({ repeat }) => repeat || undo() });

  return (
    <section class="accepted-bar" aria-label="Accepted pairs">
      <p aria-live="polite">
        {latest && (
          <>
            <strong>{formatCount(accepted.length)}</strong> added to{' '}
            <button class="link" title={location} onClick={() => send({ type: 'openDictionary' })}>
              <bdi>{location}</bdi>
            </button>
            {unsaved && ' (not saved)'}
            <span class="muted">
              , last <bdi>{latest[0]}</bdi> → <bdi>{latest[1]}</bdi>
            </span>
          </>
        )}
      </p>
      {latest && (
        <>
          <button class="secondary" onClick={undo}>
            Undo
          </button>
          <button class="primary" onClick={() => send({ type: 'retrain' })}>
            Retrain
          </button>
        </>
      )}
      <p class="keys muted">
        <kbd>←</kbd> <kbd>→</kbd> candidate <kbd>Enter</kbd> accept <kbd>Backspace</kbd> undo
      </p>
    </section>
  );
}
