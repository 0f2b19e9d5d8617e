import type { JSX } from 'preact';
import type { ServedRun } from '../../../../server/src/protocol/served-runs';
import { loss, percent } from '../../widgets/numbers';
import { addressOf } from './address';

type Figures = Record<string, (run: ServedRun) => string | undefined>;

const figuresByKind: Record<ServedRun['kind'], Figures> = {
  language: {
    'Test top-1': ({ scores }) => scores && percent(scores.top1),
    'Top-10': ({ scores }) => scores && percent(scores.top10),
    MRR: ({ scores }) => scores?.mrr.toFixed(3),
  },
  reranking: {
    'Devtest loss': ({ losses }) => losses && loss(losses.devtestLoss),
    Baseline: ({ losses }) => losses && loss(losses.baselineLoss),
  },
  experiment: {},
};

/** All `runs` must be of the same kind. */
export function RunTable({ title, runs }: { title: string; runs: ServedRun[] }): JSX.Element {
  const figures = figuresByKind[runs[0].kind];
  return (
    <section class="card" aria-label={title}>
      <h2>{title}</h2>
      <table>
        <thead>
          <tr>
            <th>Run</th>
            {Object.keys(figures).map((name) => (
              <th key={name}>{name}</th>
            ))}
            <th>Finished</th>
          </tr>
        </thead>
        <tbody>
          {runs.map((run) => (
            <Row key={run.id} run={run} figures={figures} />
          ))}
        </tbody>
      </table>
    </section>
  );
}

function Row({ run, figures }: { run: ServedRun; figures: Figures }): JSX.Element {
  const { id, kind, place, finished, damage } = run;
  const name = kind === 'language' ? place : run.name;
  return (
    <tr>
      <th scope="row">
        <a href={addressOf(id)} dir="auto">
          {name}
        </a>{' '}
        {id !== name && <bdi class="muted">{id}</bdi>}
        {damage !== undefined && <p class="bad">{damage}</p>}
      </th>
      {Object.entries(figures).map(([figure, of]) => (
        <td key={figure}>{of(run)}</td>
      ))}
      <td class="muted">{new Date(finished).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' })}</td>
    </tr>
  );
}
