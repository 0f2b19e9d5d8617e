import type { JSX } from 'preact';
import type { SplitResult } from '../../../server/src/protocol/run';
import { metrics, formatMetric } from '../overview/metrics';

/** Shows one split's main metrics on one line, each beside the baseline's value. */
export function Headline({ name, split }: { name: string; split: SplitResult }): JSX.Element {
  const { model, baseline } = split;
  return (
    <section class="headline" aria-label={`${name} accuracy`}>
      <strong>{name}</strong>
      <table aria-label={`${name}: model against baseline`}>
        <tbody>
          {metrics
            .filter(({ key }) => key !== 'top100')
            .map((metric) => (
              <tr key={metric.key} class={metric.key} title={`${metric.meaning}: the model against the baseline`}>
                <td class="muted">{metric.name}</td>
                <td class="score">{formatMetric(metric, model)}</td>
                {baseline && <td class="muted against">{formatMetric(metric, baseline)}</td>}
              </tr>
            ))}
        </tbody>
      </table>
    </section>
  );
}
