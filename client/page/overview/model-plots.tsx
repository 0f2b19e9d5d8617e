import type { JSX } from 'preact';
import type { TrainingCurve } from '../../../server/src/protocol/analysis';
import type { FeatureImportance } from '../../../server/src/protocol/run';
import { usePersistedState } from '../connection/use-persisted-state';
import { BarPlot } from '../plots/bar-plot';
import { LinePlot } from '../plots/line-plot';
import { formatCount, formatLoss, formatScore } from '../widgets/numbers';

const [DEFAULT_FEATURES, MAX_FEATURES] = [10, 200];

export function ImportancePlot({ features }: { features: FeatureImportance[] }): JSX.Element {
  const [limit, setLimit] = usePersistedState('features shown', DEFAULT_FEATURES);
  const shown = features.slice(0, limit);
  const isShort = limit === DEFAULT_FEATURES;
  const part =
    shown.length < features.length ? ` These are the first ${shown.length} of ${formatCount(features.length)}.` : '';
  return (
    <BarPlot
      title="Feature importance"
      description={`How far each feature moves a word's best candidates apart, on average.${part}`}
      series={[{ name: 'Importance', tone: 'model' }]}
      rows={shown.map(({ name, importance }) => ({ label: name, values: [{ value: importance }] }))}
      axis={{ title: 'Spread of contributions', format: formatScore, formatTick: String }}
    >
      {features.length > DEFAULT_FEATURES && (
        <button class="action" onClick={() => setLimit(isShort ? MAX_FEATURES : DEFAULT_FEATURES)}>
          {isShort ? 'Show more' : 'Show fewer'}
        </button>
      )}
    </BarPlot>
  );
}

/** Draws one plot for each group of models whose curves have the same two axes. */
export function TrainingPlots({ curves }: { curves: TrainingCurve[] }): JSX.Element {
  const groups = Map.groupBy(curves, ({ measure, step }) => `${measure} by ${step}`);
  return (
    <>
      {[...groups].map(([subject, members]) => (
        <LinePlot
          key={subject}
          title={`Training curve: ${subject}`}
          description={`The mean loss on the training words, of ${members.map(({ model }) => model).join(' and ')}.`}
          series={members.map(({ model, losses }) => ({ name: model, points: losses.map((y, x) => ({ x, y })) }))}
          x={{ title: members[0].step.replace(/^./, (letter) => letter.toUpperCase()) }}
          y={{ title: 'Loss', format: formatLoss, formatTick: String }}
          height={180}
        />
      ))}
    </>
  );
}
