import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ExplainedCandidate, RankedCandidate, WordRanking } from '../../../server/src/protocol/run';
import type { QueryState } from '../connection/use-query';
import { useKeys } from '../lists/use-keys';
import { Reasons } from '../reasons/reasons';
import { Candidates } from './candidates';
import { Concordance } from './concordance';
import { Examples } from './examples';
import { Facts } from './facts';

interface Props {
  ranking: WordRanking;
  /** True while `ranking` still belongs to the previous word. */
  stale: boolean;
  reasons: QueryState<ExplainedCandidate[] | null>;
  k: number;
  revision: number;
  hasConcordance: boolean;
  /** Opens the word in the Review view. Missing if the run cannot be reviewed. */
  review?: () => void;
}

/**
 * Shows a word, its candidates, and the evidence for the chosen candidate. A new word starts at its first candidate.
 */
export function ExplainedCandidates({
  ranking,
  stale,
  reasons,
  k,
  revision,
  hasConcordance,
  review,
}: Props): JSX.Element {
  const { word } = ranking;
  const [choice, setChoice] = useState({ word, place: 1 });
  const best = ranking.candidates.map((candidate, index) => ({ ...candidate, place: index + 1 }));
  const lowerRanked = reasons.stale || stale ? [] : (reasons.result ?? []).filter(({ place }) => place > best.length);
  const all: (RankedCandidate & { place: number })[] = [...best, ...lowerRanked];
  const at =
    choice.word === word
      ? Math.max(
          0,
          all.findIndex(({ place }) => place === choice.place),
        )
      : 0;
  const chosen = all.at(at);

  const choose = (place: number): void => setChoice({ word, place });
  const step = (by: number): void => choose(all.at((at + by) % all.length)?.place ?? 1);
  useKeys('#rows', { ArrowRight: () => step(1), ArrowLeft: () => step(-1) });

  return (
    <>
      <header>
        <h2 dir="auto">{word}</h2>
        <Facts ranking={ranking} />
        {review && (
          <button class="secondary" onClick={review}>
            Review this word
          </button>
        )}
      </header>
      {chosen ? (
        <div class="explained">
          <Candidates
            candidates={best}
            lowerRanked={lowerRanked}
            k={k}

            chosen={chosen.place}
            choose={choose}
          />
          <Reasons answer={reasons} place={chosen.place} />
        </div>
      ) : (
        <p class="muted">This word has no candidates.</p>
      )}
      {hasConcordance ? (
        <Concordance word={word} gloss={chosen?.word} revision={revision} />
      ) : (
        <Examples word={word} candidate={chosen?.word} revision={revision} />
      )}
    </>
  );
}
