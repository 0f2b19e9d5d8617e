import type { JSX } from 'preact';
import type { ReviewWord } from '../../../server/src/protocol/review';
import type { RunSummary } from '../../../server/src/protocol/run';
import { useQuery } from '../connection/use-query';
import { focusList } from '../lists/paged-list';
import { formatCount } from '../widgets/numbers';
import { Concordance } from '../words/concordance';
import { Examples } from '../words/examples';
import { CandidateChips } from './candidate-chips';
import { includesGloss } from './candidate-state';
import { DecisionControls } from './decision-controls';
import { statusMeanings } from './decision-wording';
import { Glossed } from './glossed';
import { PlainReasons } from './plain-reasons';
import type { ReviewSession } from './review-session';

interface Props {
  session: ReviewSession;
  summary: RunSummary;
  revision: number;
}

/** The current word: the controls to decide on it, and below them the evidence. */
export function WordReview({ session, summary, revision }: Props): JSX.Element {
  const { current } = session;
  const candidate = session.chosen ?? current?.candidates.find(({ gloss }) => includesGloss(current.accepted, gloss));
  const gloss = candidate?.gloss ?? current?.accepted.at(0) ?? current?.dictionary.at(0);
  return (
    <section class="ranking word-review" aria-label="Word under review" aria-busy={session.isBusy} tabIndex={0}>
      <div class="deciding">
        {current ? (
          <WordHeading word={current} />
        ) : (
          <p class="muted">{session.isLoaded ? 'There is no word here.' : 'Reading the words…'}</p>
        )}
        {current && <CandidateChips word={current} session={session} />}
        <DecisionControls session={session} />
      </div>
      {current && (
        <>
          {summary.parallelText ? (
            <Concordance word={current.word} gloss={gloss} revision={revision} />
          ) : (
            <Examples word={current.word} candidate={gloss} revision={revision} />
          )}
          <RelatedForms word={current.word} session={session} />
          {candidate && <PlainReasons word={current.word} candidate={candidate} revision={revision} />}
        </>
      )}
    </section>
  );
}

function WordHeading({ word: { word, status, frequency, dictionary, note } }: { word: ReviewWord }): JSX.Element {
  return (
    <header>
      <h2 dir="auto">{word}</h2>
      <p class="muted">
        {frequency !== null && `${frequency === 1 ? 'Once' : `${formatCount(frequency)} times`} in the text · `}
        {statusMeanings[status]}
        {dictionary.length > 0 && [
          status === 'dictionary' ? ': ' : ' · Dictionary: ',
          <bdi>{dictionary.join('; ')}</bdi>,
        ]}
        {note !== '' && [' · Note: ', <bdi>{note}</bdi>]}
      </p>
    </header>
  );
}

function RelatedForms({ word, session }: { word: string; session: ReviewSession }): JSX.Element | null {
  const { result = [] } = useQuery('rerank/relatedForms', { word }, session.version);
  if (result.length === 0) return null;
  return (
    <section class="related" aria-label="Related forms">
      <h3>Related forms</h3>
      <ul>
        {result.map((form) => (
          <li key={form.word}>
            <button
              onClick={() => {
                session.visit(form.word);
                focusList();
              }}
            >
              <Glossed text={form.word} word={form} />
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
