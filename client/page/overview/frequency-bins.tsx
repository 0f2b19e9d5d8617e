import type { JSX } from 'preact';
import type { SplitResult } from '../../../server/src/protocol/run';
import { formatCount } from '../widgets/numbers';
import { TableHead } from '../widgets/table-head';
import { metrics, formatMetric } from './metrics';

export function FrequencyBins({ bins }: { bins: SplitResult[] }): JSX.Element {
  return (
    <details class="bins">
      <summary>Test accuracy by frequency bin: model / baseline</summary>
      <table>
        <TableHead columns={['Bin', 'Words', ...metrics.map(({ name }) => name)]} />
        <tbody>
          {bins.map(({ words, model, baseline }, bin) => (
            <tr key={bin}>
              <th scope="row">{bin}</th>
              <td>{formatCount(words)}</td>
              {metrics.map((metric) => (
                <td key={metric.key}>
                  {formatMetric(metric, model)} <span class="muted">/ {formatMetric(metric, baseline)}</span>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}
