import type { JSX } from 'preact';
import type { ReviewWord } from '../../../server/src/protocol/review';
import { focusList } from '../lists/paged-list';
import { formatProbability } from '../widgets/numbers';
import { includesGloss } from './candidate-state';
import type { ReviewSession } from './review-session';

/** The candidates in a row, and after them the glosses that were decided on but are not candidates. */
export function CandidateChips({ word, session }: { word: ReviewWord; session: ReviewSession }): JSX.Element {
  const kinds = ['accepted', 'rejected'] as const;
  const offered = word.candidates.map(({ gloss }) => gloss);
  const { chosen } = session;
  return (
    <div class="chips" role="group" aria-label="Candidates">
      {word.candidates.map(({ gloss, probability }, index) => {
        const decision = kinds.find((kind) => includesGloss(word[kind], gloss));
        return (
          <button
            key={gloss}
            class={decision}
            aria-pressed={index === session.choice}
            onClick={({ detail }) => {
              session.choose(index);
              if (detail > 0) focusList();
            }}
          >
            {decision && <Sign kind={decision} />}
            <bdi>{gloss}</bdi>{' '}
            {probability !== undefined && <span class="probability">{formatProbability(probability)}</span>}
          </button>
        );
      })}
      {kinds.flatMap((kind) =>
        word[kind]
          .filter((gloss) => !includesGloss(offered, gloss))
          .map((gloss) => (
            <span key={gloss} class={kind}>
              <Sign kind={kind} />
              <bdi>{gloss}</bdi>{' '}
              <button
                aria-label={`Withdraw ${gloss}`}
                title="Withdraw this decision"
                onClick={() => {
                  session.withdraw(kind, gloss);
                  focusList();
                }}
              >
                ×
              </button>
            </span>
          )),
      )}
      {/* The focus stays in the list of words, so a screen reader has to be told which candidate is chosen. */}
      <p class="visually-hidden" aria-live="polite">
        {chosen &&
          `Candidate ${chosen.gloss} ${chosen.probability === undefined ? '' : formatProbability(chosen.probability)}`}
      </p>
    </div>
  );
}

function Sign({ kind }: { kind: 'accepted' | 'rejected' }): JSX.Element {
  return (
    <span role="img" aria-label={kind}>
      {kind === 'accepted' ? '✓ ' : '✗ '}
    </span>
  );
}
