import type { JSX } from 'preact';
import type { FeatureValues } from '../../../server/src/protocol/trial';
import { formatFeatureValue } from '../widgets/numbers';
import { TableHead } from '../widgets/table-head';

/** What the feature gave for each candidate of the word that was debugged. */
export function WordValues({ word, columns, candidates }: FeatureValues): JSX.Element {
  return (
    <section class="card changed values" aria-label="Values for the word">
      <h2>
        Values for <bdi>{word}</bdi>
      </h2>
      <div class="scroller" tabIndex={0} role="group" aria-label="Candidates">
        <table>
          <TableHead columns={["Candidate, in the run's order", ...columns]} />
          <tbody>
            {candidates.map((candidate, index) => (
              <tr key={index} class={candidate.isCorrect ? 'good' : undefined}>
                <th scope="row">
                  <span class="rank">#{index + 1}</span> <bdi>{candidate.word}</bdi>
                  {candidate.isCorrect && ' (right)'}
                </th>
                {candidate.values.map((value, column) => (
                  <td key={column}>{formatFeatureValue(value)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
