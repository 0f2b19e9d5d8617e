import type { JSX } from 'preact';
import type { RankedCandidate } from '../../../server/src/messages/run';
import { Bar } from '../bar';
import { score } from '../numbers';

export function Candidates({ candidates }: { candidates: RankedCandidate[] }): JSX.Element {
  if (candidates.length === 0) return <p class="muted">No signal proposed a candidate for this word.</p>;

  // Scores may be negative, so bars start at the lowest one on show where that is below zero.
  const scores = candidates.map((candidate) => candidate.score);
  const floor = Math.min(0, ...scores);
  const range = Math.max(...scores) - floor || 1;
  return (
    <table class="candidates" aria-label="Candidates">
      <thead>
        <tr>
          <th scope="col">#</th>
          <th scope="col">Candidate</th>
          <th scope="col">Score</th>
          <td />
        </tr>
      </thead>
      <tbody>
        {candidates.map((candidate, index) => (
          <tr key={candidate.word} class={candidate.correct ? 'correct' : undefined}>
            <td class="muted">{index + 1}</td>
            <th scope="row">
              <span dir="auto">{candidate.word}</span>
              {candidate.correct && <span class="mark"> ✓ correct</span>}
            </th>
            <td>{score(candidate.score)}</td>
            <td>
              <Bar share={(candidate.score - floor) / range} tone={candidate.correct ? 'correct' : 'model'} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
