import type { JSX } from 'preact';
import type { ServedRun } from '../../../../server/src/protocol/served-runs';
import { formatLoss, formatPercent } from '../../widgets/numbers';
import { TableHead } from '../../widgets/table-head';
import { buildPageUrl } from './page-url';

type MetricColumns = Record<string, (run: ServedRun) => string | undefined>;

const columnsByKind: Record<ServedRun['kind'], MetricColumns> = {
  language: {
    'Test top-1': ({ scores }) => scores && formatPercent(scores.top1),
    'Top-10': ({ scores }) => scores && formatPercent(scores.top10),
    MRR: ({ scores }) => scores?.mrr.toFixed(3),
  },
  reranking: {
    'Devtest loss': ({ losses }) => losses && formatLoss(losses.devtestLoss),
    Baseline: ({ losses }) => losses && formatLoss(losses.baselineLoss),
  },
  experiment: {},
};

/** All `runs` must be of the same kind. */
export function RunTable({ title, runs }: { title: string; runs: ServedRun[] }): JSX.Element {
  const columns = columnsByKind[runs[0].kind];
  return (
    <section class="card" aria-label={title}>
      <h2>{title}</h2>
      <table>
        <TableHead columns={['Run', ...Object.keys(columns), 'Finished']} />
        <tbody>
          {runs.map((run) => (
            <Row key={run.id} run={run} columns={columns} />
          ))}
        </tbody>
      </table>
    </section>
  );
}

function Row({ run, columns }: { run: ServedRun; columns: MetricColumns }): JSX.Element {
  const { id, kind, place, label, finished, noAccuracy, damage } = run;
  const name = label ?? (kind === 'language' ? place : run.name);
  return (
    <tr>
      <th scope="row">
        <a href={buildPageUrl(id)} dir="auto">
          {name}
        </a>{' '}
        {id !== name && <bdi class="muted">{id}</bdi>}
        {damage !== undefined && <p class="bad">{damage}</p>}
        {noAccuracy !== undefined && <p class="muted">{noAccuracy}</p>}
      </th>
      {Object.entries(columns).map(([column, formatCell]) => (
        <td key={column}>{formatCell(run)}</td>
      ))}
      <td class="muted">{new Date(finished).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' })}</td>
    </tr>
  );
}
