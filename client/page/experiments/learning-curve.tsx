import type { JSX } from 'preact';
import type { LearningCurve } from '../../../server/src/protocol/experiments';
import type { Metric } from '../overview/metrics';
import { LinePlot, type LineSeries } from '../plots/line-plot';
import { formatCount } from '../widgets/numbers';
import { WithInterval } from '../widgets/with-interval';
import { TableCard } from './table-card';

export function LearningCurveView({ points, words, metric }: LearningCurve & { metric: Metric }): JSX.Element {
  const { key, name, format } = metric;
  const seriesOf = (tone: 'model' | 'baseline', name: string): LineSeries => ({
    name,
    tone,
    points: points.map((point) => ({ ...point[tone][key], x: point.trainingWords, y: point[tone][key].value })),
  });
  return (
    <>
      <LinePlot
        title="Learning curve"
        description={`${name} by the number of training words, with 95% intervals. If the curve is still rising, a larger dictionary should help.`}
        series={[seriesOf('model', 'Model'), seriesOf('baseline', 'Baseline')]}
        x={{ title: 'Training words', include: [0] }}
        y={{ title: name, format }}
        height={320}
      />
      <TableCard
        title="Points"
        note={`On the same ${formatCount(words)} test words. Dictionary words that the text lacks stay in the seed at every point.`}
        columns={['trainAmount', 'Training words', 'Model', 'Baseline']}
        rows={points.map(({ trainAmount, trainingWords, model, baseline }) => ({
          name: String(trainAmount),
          cells: [
            formatCount(trainingWords),
            <WithInterval estimate={model[key]} format={format} />,
            <WithInterval estimate={baseline[key]} format={format} />,
          ],
        }))}
      />
    </>
  );
}
