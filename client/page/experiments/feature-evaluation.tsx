import type { JSX } from 'preact';
import { verdictOf } from '../../../server/src/protocol/comparison-wording';
import type { EvaluatedFeature, FeatureEvaluation } from '../../../server/src/protocol/experiments';
import type { Metric } from '../overview/metrics';
import { toneOfOutcome } from '../overview/score-table';
import { BarPlot } from '../plots/bar-plot';
import { formatCount } from '../widgets/numbers';
import { WithInterval } from '../widgets/with-interval';
import { TableCard } from './table-card';

export function FeatureEvaluationView({
  all,
  features,
  words,
  metric,
}: FeatureEvaluation & { metric: Metric }): JSX.Element {
  const { key, name, format, formatGain } = metric;
  const byChange = features.toSorted(
    (a, b) => (a.without?.change[key].value ?? 0) - (b.without?.change[key].value ?? 0),
  );
  const byAlone = features.toSorted((a, b) => b.alone[key].value - a.alone[key].value);
  return (
    <>
      <div class="plots">
        <BarPlot
          title="Each feature alone"
          description={`${name} of the model when it has only this feature, with its 95% interval.`}
          series={[{ name, tone: 'model' }]}
          rows={[
            { label: 'all features', values: [{ ...all[key], tone: 'baseline' }] },
            ...byAlone.map((feature) => ({ label: feature.name, values: [feature.alone[key]] })),
          ]}
          axis={{ title: name, format, include: [0] }}
        />
        {features.length > 1 && (
          <BarPlot
            title="The model without each"
            description="The further left, the more the model loses without the feature. Removing one of two redundant features changes little."
            series={[{ name, tone: 'model' }]}
            rows={byChange.map((feature) => ({ label: feature.name, values: [feature.without?.change[key] ?? null] }))}
            axis={{ title: `Change in ${name}`, format: formatGain, include: [0] }}
          />
        )}
      </div>
      <TableCard
        title="Features"
        note={`On ${formatCount(words)} test words, where all features together give ${format(all[key].value)}. The candidates are always those of the whole recipe.`}
        columns={['Feature', 'Alone', 'Without it', 'Change', 'Paired test']}
        rows={byChange.map((feature) => ({
          name: feature.name,
          hint: feature.columns.join(', '),
          cells: cellsOf(feature, metric),
        }))}
      />
    </>
  );
}

function cellsOf({ alone, without }: EvaluatedFeature, { key, format, formatGain }: Metric): (JSX.Element | string)[] {
  const first = <WithInterval estimate={alone[key]} format={format} />;
  if (!without) return [first, '–', '–', '–'];
  const { outcome, text } = verdictOf(without.change[key]);
  return [
    first,
    <WithInterval estimate={without.scores[key]} format={format} />,
    <WithInterval estimate={without.change[key]} format={formatGain} />,
    <span class={toneOfOutcome[outcome]}>{text}</span>,
  ];
}
