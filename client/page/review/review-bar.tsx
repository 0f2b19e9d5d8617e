import type { JSX } from 'preact';
import { describeCovered, describeUnranked } from '../../../server/src/protocol/text-coverage';
import { send } from '../connection/connection';
import { focusList } from '../lists/paged-list';
import type { ReviewSession } from './review-session';

/** Says what the last action did and how much of the text is covered, and offers the next steps. */
export function ReviewBar({ session }: { session: ReviewSession }): JSX.Element {
  const { message, progress } = session;
  const fault = message?.isFault ? message.text : (session.loadError ?? progress?.fault);
  const coverage = progress?.coverage;
  return (
    <section class="review-bar" aria-label="Progress">
      <div>
        {fault !== undefined && <p role="alert">{fault}</p>}
        <p aria-live="polite">{message?.isFault === false && message.text}</p>
        {coverage && progress.file !== null && (
          <details class="muted">
            <summary>{describeCovered(coverage)}</summary>
            <p>
              {describeUnranked(coverage)} Decisions are saved at once in{' '}
              <button
                class="link"
                disabled={progress.counts.reviewed + progress.counts.later === 0 && !session.canUndo}
                onClick={() => send({ type: 'openReviewFile' })}
              >
                <bdi>{progress.file.split(/[\\/]/).at(-1)}</bdi>
              </button>
              .
            </p>
          </details>
        )}
      </div>
      <button
        class="secondary"
        aria-keyshortcuts="Backspace Control+Z"
        title="Backspace or Ctrl+Z"
        disabled={!session.canUndo}
        onClick={() => {
          session.undo();
          focusList();
        }}
      >
        Undo
      </button>
      <button
        class="secondary"
        title="Learn from your decisions, and rank the remaining words again"
        onClick={() => send({ type: 'retrain' })}
      >
        Retrain
      </button>
      <button class="primary" onClick={() => send({ type: 'exportDictionary' })}>
        Export…
      </button>
    </section>
  );
}
