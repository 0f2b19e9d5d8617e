import type { JSX } from 'preact';
import type { SplitResult } from '../../../server/src/messages/run';
import { Bar } from '../bar';
import { count, percent } from '../numbers';
import { metrics, showMetric, type Metric } from './metrics';

export function SplitCard({ name, split }: { name: string; split: SplitResult }): JSX.Element {
  const { words, reachable } = split;
  return (
    <section class="card" aria-label={`${name} results`}>
      <table>
        <thead>
          <tr>
            <td colSpan={2}>
              <h2>{name}</h2>
            </td>
            <th scope="col">
              <span class="key model" /> Model
            </th>
            <th scope="col">
              <span class="key baseline" /> Baseline
            </th>
            <th scope="col">Gain</th>
          </tr>
        </thead>
        <tbody>
          {metrics.map((metric) => (
            <MetricRow key={metric.key} metric={metric} split={split} />
          ))}
        </tbody>
      </table>
      <p
        class="muted"
        title="A word with no correct translation among the English words that could be ranked is a miss"
      >
        Coverage {words > 0 ? percent(reachable / words) : '–'}: {count(reachable)} of {count(words)} words reachable
      </p>
    </section>
  );
}

function MetricRow({ metric, split: { model, baseline } }: { metric: Metric; split: SplitResult }): JSX.Element {
  const gain = model && baseline ? model[metric.key] - baseline[metric.key] : null;
  return (
    <tr>
      <th scope="row" title={metric.meaning}>
        {metric.name}
      </th>
      <td class="bars">
        <Bar share={model?.[metric.key] ?? 0} tone="model" />
        <Bar share={baseline?.[metric.key] ?? 0} tone="baseline" />
      </td>
      <td>
        <strong>{showMetric(metric, model)}</strong>
      </td>
      <td class="muted">{showMetric(metric, baseline)}</td>
      <td class={toneOf(gain)}>{gain === null ? '–' : metric.showGain(gain)}</td>
    </tr>
  );
}

function toneOf(gain: number | null): string {
  if (!gain) return 'muted';
  return gain > 0 ? 'good' : 'bad';
}
