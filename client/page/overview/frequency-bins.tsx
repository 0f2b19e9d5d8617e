import type { JSX } from 'preact';
import type { SplitResult } from '../../../server/src/protocol/run';
import { count } from '../widgets/numbers';
import { metrics, showMetric } from './metrics';

export function FrequencyBins({ bins }: { bins: SplitResult[] }): JSX.Element {
  return (
    <details class="bins">
      <summary>Test accuracy by frequency bin: model / baseline</summary>
      <table>
        <thead>
          <tr>
            {['Bin', 'Words', ...metrics.map(({ name }) => name)].map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {bins.map(({ words, model, baseline }, bin) => (
            <tr key={bin}>
              <th scope="row">{bin}</th>
              <td>{count(words)}</td>
              {metrics.map((metric) => (
                <td key={metric.key}>
                  {showMetric(metric, model)} <span class="muted">/ {showMetric(metric, baseline)}</span>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}
