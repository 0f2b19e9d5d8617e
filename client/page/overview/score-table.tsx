import type { JSX } from 'preact';
import { verdictOf, type Verdict } from '../../../server/src/protocol/comparison-wording';
import type { Scores } from '../../../server/src/protocol/run';
import type { Difference, Differences, Estimates } from '../../../server/src/protocol/statistics';
import { TableHead } from '../widgets/table-head';
import { WithInterval } from '../widgets/with-interval';
import { metrics, type Metric } from './metrics';

interface Props {
  title: string;
  /** Scores by column header. A null column is omitted. */
  columns: Record<string, Scores | Estimates | null>;
  changeName: string;
  change: Differences | null;
  note: string;
}

/** A table with a row for each metric: its value in each column, and the change between the columns. */
export function ScoreTable({ title, columns, changeName, change, note }: Props): JSX.Element {
  const shown = Object.entries(columns).flatMap(([name, scores]) => (scores ? { name, scores } : []));
  const changeColumns = change ? [changeName, { name: 'Paired test', class: 'verdict' }] : [];
  return (
    <section class="card scores" aria-label={title}>
      <h2>{title}</h2>
      <table>
        <TableHead columns={['Metric', ...shown.map(({ name }) => name), ...changeColumns]} />
        <tbody>
          {metrics.map((metric) => (
            <tr key={metric.key}>
              <th scope="row" title={metric.meaning}>
                {metric.name}
              </th>
              {shown.map(({ name, scores }) => (
                <td key={name}>
                  <WithInterval estimate={scores[metric.key]} format={metric.format} />
                </td>
              ))}
              {change && <Change metric={metric} difference={change[metric.key]} />}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="muted">{note}</p>
    </section>
  );
}

export const toneOfOutcome: Record<Verdict['outcome'], string> = {
  better: 'good',
  worse: 'bad',
  unclear: 'muted',
  same: 'muted',
};

function Change({ metric, difference }: { metric: Metric; difference: Difference }): JSX.Element {
  const { outcome, text } = verdictOf(difference);
  return (
    <>
      <td class={toneOfOutcome[outcome]}>
        <WithInterval estimate={difference} format={metric.formatGain} />
      </td>
      <td class={`verdict ${toneOfOutcome[outcome]}`}>{text}</td>
    </>
  );
}
