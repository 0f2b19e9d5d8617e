import type { JSX } from 'preact';
import type { ExplainedCandidate } from '../../../server/src/protocol/run';
import { formatContribution, formatCount, formatFeatureValue, formatScore } from '../widgets/numbers';
import { sumOf, type ContributionRow } from './contribution-rows';

interface ContributionsProps {
  chosen: ExplainedCandidate;
  /** The candidate that `chosen` is compared with, if any. */
  rival: ExplainedCandidate | undefined;
  rows: ContributionRow[];
  /** The subset of `rows` to list. The others are summed in one line, so that the column always adds up. */
  shown: ContributionRow[];
}

export function Contributions({ chosen, rival, rows, shown }: ContributionsProps): JSX.Element {
  const hidden = rows.length - shown.length;
  const rest = sumOf(rows) - sumOf(shown);
  const base = chosen.base - (rival?.base ?? 0);
  const maxMagnitude = Math.max(Math.abs(rows[0]?.contribution ?? 0), Math.abs(rest)) || 1;
  const labelSpan = rival ? 3 : 2;
  return (
    <table class="contributions" aria-label="Contributions">
      <thead>
        <tr>
          <th scope="col">Feature</th>
          <th scope="col">{rival ? <bdi>{chosen.word}</bdi> : 'Value'}</th>
          {rival && (
            <th scope="col">
              <bdi>{rival.word}</bdi>
            </th>
          )}
          <th scope="col" colSpan={2}>
            {rival ? 'Difference' : 'Contribution'}
          </th>
        </tr>
      </thead>
      <tbody>
        {shown.map(({ name, meaning, value, rivalValue, contribution }) => (
          <tr key={name}>
            <th scope="row" title={[name, meaning].filter(Boolean).join('\n')}>
              <bdi>{name}</bdi>
            </th>
            <td class="muted">{formatFeatureValue(value)}</td>
            {rival && <td class="muted">{formatFeatureValue(rivalValue ?? null)}</td>}
            <Amount amount={contribution} maxMagnitude={maxMagnitude} />
          </tr>
        ))}
      </tbody>
      <tfoot>
        {hidden > 0 && (
          <tr class="muted">
            <th scope="row" colSpan={labelSpan}>
              {formatCount(hidden)} other {hidden === 1 ? 'feature' : 'features'}
            </th>
            <Amount amount={rest} maxMagnitude={maxMagnitude} />
          </tr>
        )}
        {(!rival || base !== 0) && (
          <tr class="muted">
            <th scope="row" colSpan={labelSpan + 1} title="The score before any feature is added">
              Base
            </th>
            <td>{formatContribution(base)}</td>
          </tr>
        )}
        <tr class="total">
          <th scope="row" colSpan={labelSpan + 1}>
            {rival ? 'Difference in score' : 'Score'}
          </th>
          <td>{formatScore(chosen.score - (rival?.score ?? 0))}</td>
        </tr>
      </tfoot>
    </table>
  );
}

/** Shows `amount` as a number, and as a bar that starts at the centre and reaches the edge at `maxMagnitude`. */
function Amount({ amount, maxMagnitude }: { amount: number; maxMagnitude: number }): JSX.Element {
  return (
    <>
      <td class="diverging">
        <span class={amount < 0 ? 'against' : 'for'} style={{ width: `${(50 * Math.abs(amount)) / maxMagnitude}%` }} />
      </td>
      <td class="amount">{formatContribution(amount)}</td>
    </>
  );
}
