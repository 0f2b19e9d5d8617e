import type { JSX } from 'preact';
import type { ReviewCandidate } from '../../../server/src/protocol/review';
import { useQuery } from '../connection/use-query';
import { Reasons } from '../reasons/reasons';
import { weighEvidence } from './weigh-evidence';

/** Says in sentences why a candidate ranks where it does. The table of features is folded away below them. */
export function PlainReasons({
  word,
  candidate,
  revision,
}: {
  word: string;
  candidate: ReviewCandidate;
  revision: number;
}): JSX.Element | null {
  const answer = useQuery('rerank/reasons', { set: 'lexicon', word }, revision);
  const reasons = weighEvidence(answer.result ?? [], candidate.place);
  if (answer.result === null) return null;
  return (
    <section class="plain-reasons" aria-label="Why" aria-busy={answer.stale}>
      <h3>
        Why{' '}
        <q>
          <bdi>{candidate.gloss}</bdi>
        </q>
      </h3>
      <ul>
        {reasons.map(({ sentence, supports }) => (
          <li key={sentence}>
            <strong class={supports ? 'good' : 'bad'}>{supports ? 'For' : 'Against'}</strong> {sentence}
          </li>
        ))}
      </ul>
      <details>
        <summary>The model's features</summary>
        <Reasons answer={answer} place={candidate.place} />
      </details>
    </section>
  );
}
