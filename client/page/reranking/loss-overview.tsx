import type { JSX } from 'preact';
import type { RerankingSummary } from '../../../server/src/protocol/reranking';
import { Warnings } from '../overview/warnings';
import { formatCount, formatLoss, formatSigned } from '../widgets/numbers';
import { CorpusCard } from './corpus-card';
import { LossChart } from './loss-chart';
import { StatisticRow } from './statistic-row';
import './reranking.css';

export function LossOverview({ summary }: { summary: RerankingSummary }): JSX.Element {
  const { epochs, bestEpoch, lists, corpus, warnings } = summary;
  const { devtestLoss, baselineLoss, oracleLoss, devtestErrors } = epochs[bestEpoch];
  const change = devtestLoss - baselineLoss;
  return (
    <>
      <div class="cards">
        {corpus && <CorpusCard corpus={corpus} />}
        <section class="card losses" aria-label="Devtest loss">
          <h2>Devtest loss</h2>
          <p>
            <strong class="figure">{formatLoss(devtestLoss)}</strong>{' '}
            <span class={change === 0 ? 'muted' : change < 0 ? 'good' : 'bad'}>
              {formatSigned(change, 4)} against the baseline
            </span>
          </p>
          <table>
            <tbody>
              <StatisticRow
                name="Baseline"
                value={formatLoss(baselineLoss)}
                meaning="The loss of the hypotheses that came first"
              />
              <StatisticRow
                name="Oracle"
                value={formatLoss(oracleLoss)}
                meaning="The lowest loss that any reranking could reach"
              />
              <StatisticRow
                name="Gold ranked first"
                value={`${formatCount(lists.all - devtestErrors)} of ${formatCount(lists.all)}`}
                meaning="Sets in which the model chose a hypothesis with the lowest loss"
              />
              {epochs.length > 1 && (
                <StatisticRow
                  name="Best epoch"
                  value={String(bestEpoch)}
                  meaning="The epoch whose model was kept. Epochs count from 0"
                />
              )}
            </tbody>
          </table>
        </section>
        <LossChart epochs={epochs} bestEpoch={bestEpoch} />
      </div>
      {warnings.length > 0 && <Warnings warnings={warnings} />}
    </>
  );
}
