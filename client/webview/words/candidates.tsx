import type { JSX } from 'preact';
import type { ExplainedCandidate, RankedCandidate } from '../../../server/src/messages/run';
import { Bar } from '../bar';
import { score } from '../numbers';

interface CandidatesProps {
  candidates: RankedCandidate[];
  /** Correct candidates that rank below those. */
  further: ExplainedCandidate[];
  /** A place in the ranking, from 1. */
  chosen: number;
  choose: (place: number) => void;
}

export function Candidates({ candidates, further, chosen, choose }: CandidatesProps): JSX.Element {
  // Scores may be negative, so bars start at the lowest one on show where that is below zero.
  const scores = [...candidates, ...further].map((candidate) => candidate.score);
  const floor = Math.min(0, ...scores);
  const range = Math.max(...scores) - floor || 1;
  const hasBaseline = candidates[0].baselineRank !== undefined;

  const row = (candidate: RankedCandidate, place: number): JSX.Element => (
    <tr key={place} class={candidate.correct ? 'correct' : undefined} onClick={() => choose(place)}>
      <td class="muted">
        <input
          type="radio"
          name="candidate"
          aria-label={`Explain ${candidate.word}`}
          checked={place === chosen}
          onChange={() => choose(place)}
        />
        {place}
      </td>
      <th scope="row">
        <span dir="auto">{candidate.word}</span>
        {candidate.correct && <span class="mark"> ✓ correct</span>}
      </th>
      {hasBaseline && (
        <td class="muted">{candidate.baselineRank ?? <span title="Not among the baseline's best">–</span>}</td>
      )}
      <td>{score(candidate.score)}</td>
      <td>
        <Bar share={(candidate.score - floor) / range} tone={candidate.correct ? 'correct' : 'model'} />
      </td>
    </tr>
  );
  return (
    <table class="candidates" aria-label="Candidates">
      <thead>
        <tr>
          <th scope="col">#</th>
          <th scope="col">Candidate</th>
          {hasBaseline && (
            <th scope="col" title="The candidate's rank under the baseline">
              Baseline #
            </th>
          )}
          <th scope="col">Score</th>
          <td />
        </tr>
      </thead>
      <tbody>{candidates.map((candidate, index) => row(candidate, index + 1))}</tbody>
      {further.length > 0 && <tfoot>{further.map((candidate) => row(candidate, candidate.place))}</tfoot>}
    </table>
  );
}
