import type { JSX } from 'preact';
import { formatCorpusFigure, metricWording } from '../../../server/src/protocol/metric-wording';
import type { CorpusFigures } from '../../../server/src/protocol/reranking';
import { formatSigned } from '../widgets/numbers';
import { StatisticRow } from './statistic-row';

export function CorpusCard({ corpus: { metric, baseline, reranked, oracle } }: { corpus: CorpusFigures }): JSX.Element {
  const { name, isHigherBetter } = metricWording[metric];
  const change = reranked - baseline;
  const title = `Corpus ${name}`;
  return (
    <section class="card losses" aria-label={title}>
      <h2>{title}</h2>
      <p>
        <strong class="figure">{formatCorpusFigure(metric, reranked)}</strong>{' '}
        <span class={change === 0 ? 'muted' : change > 0 === isHigherBetter ? 'good' : 'bad'}>
          {formatSigned(100 * change, 2)} by reranking
        </span>
      </p>
      <table>
        <tbody>
          <StatisticRow
            name="Before reranking"
            value={formatCorpusFigure(metric, baseline)}
            meaning={`The ${name} of the hypotheses that came first`}
          />
          <StatisticRow
            name="Oracle"
            value={formatCorpusFigure(metric, oracle)}
            meaning={`The ${name} of the hypotheses with the lowest loss`}
          />
        </tbody>
      </table>
    </section>
  );
}
