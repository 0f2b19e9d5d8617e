import type { JSX } from 'preact';
import type { RerankingSummary } from '../../../server/src/protocol/reranking';
import { Warnings } from '../overview/warnings';
import { count, loss, signed } from '../widgets/numbers';
import { LossChart } from './loss-chart';
import './reranking.css';

export function LossOverview({ summary }: { summary: RerankingSummary }): JSX.Element {
  const { epochs, bestEpoch, lists, warnings } = summary;
  const { devtestLoss, baselineLoss, oracleLoss, devtestErrors } = epochs[bestEpoch];
  const change = devtestLoss - baselineLoss;
  return (
    <>
      <div class="cards">
        <section class="card losses" aria-label="Devtest loss">
          <h2>Devtest loss</h2>
          <p>
            <strong class="figure">{loss(devtestLoss)}</strong>{' '}
            <span class={change === 0 ? 'muted' : change < 0 ? 'good' : 'bad'}>
              {signed(change, 4)} against the baseline
            </span>
          </p>
          <table>
            <tbody>
              <Figure name="Baseline" value={loss(baselineLoss)} meaning="The loss of the hypotheses that came first" />
              <Figure name="Oracle" value={loss(oracleLoss)} meaning="The lowest loss that any reranking could reach" />
              <Figure
                name="Gold ranked first"
                value={`${count(lists.all - devtestErrors)} of ${count(lists.all)}`}
                meaning="Sets in which the model chose a hypothesis with the lowest loss"
              />
              {epochs.length > 1 && (
                <Figure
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

function Figure({ name, value, meaning }: { name: string; value: string; meaning: string }): JSX.Element {
  return (
    <tr title={meaning}>
      <th scope="row">{name}</th>
      <td>{value}</td>
    </tr>
  );
}
