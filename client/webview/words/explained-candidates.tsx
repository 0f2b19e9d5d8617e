import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ExplainedCandidate, WordRanking } from '../../../server/src/messages/run';
import type { Answer } from '../host/use-query';
import { Reasons } from '../reasons/reasons';
import { Candidates } from './candidates';

interface ExplainedCandidatesProps {
  ranking: WordRanking;
  reasons: Answer<ExplainedCandidate[] | null>;
}

/** A word's candidates, and the reasons of the chosen one, which for each new word is the first. */
export function ExplainedCandidates({ ranking, reasons }: ExplainedCandidatesProps): JSX.Element {
  const { word, candidates } = ranking;
  const [choice, setChoice] = useState({ word, place: 1 });
  if (candidates.length === 0) return <p class="muted">No signal proposed a candidate for this word.</p>;

  const further = reasons.stale ? [] : (reasons.result ?? []).filter(({ place }) => place > candidates.length);
  const isOnShow = choice.place <= candidates.length || further.some(({ place }) => place === choice.place);
  const chosen = choice.word === word && isOnShow ? choice.place : 1;
  return (
    <div class="explained">
      <div onClick={revealReasons}>
        <Candidates
          candidates={candidates}
          further={further}
          chosen={chosen}
          choose={(place) => setChoice({ word, place })}
        />
      </div>
      <Reasons answer={reasons} place={chosen} />
    </div>
  );
}

/** In a short panel they lie out of sight below. The arrow keys also click, but must keep their row in view. */
function revealReasons({ detail: clicks, currentTarget }: MouseEvent): void {
  if (clicks === 0 || !(currentTarget instanceof Element)) return;
  currentTarget.nextElementSibling?.firstElementChild?.scrollIntoView({ block: 'nearest' });
}
