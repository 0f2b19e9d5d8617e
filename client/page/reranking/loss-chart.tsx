import type { JSX } from 'preact';
import type { DevtestResult, RerankingResult } from '../../../server/src/protocol/reranking';
import { LinePlot, type Point } from '../plots/line-plot';
import { formatCount, formatLoss } from '../widgets/numbers';

export function LossChart({ epochs, bestEpoch }: Pick<RerankingResult, 'epochs' | 'bestEpoch'>): JSX.Element {
  const pointsOf = (key: keyof DevtestResult): Point[] => epochs.map((result, x) => ({ x, y: result[key] }));
  const errorsIn = (epoch: number): string => {
    const errors = epochs[epoch].trainingErrors;
    return errors === null ? '' : `training errors ${formatCount(errors)}`;
  };
  return (
    <LinePlot
      title="Loss by epoch"
      description="On the devtest sets. The circled epoch was kept."
      series={[
        { name: 'Model', tone: 'model', points: pointsOf('devtestLoss') },
        { name: 'Baseline', tone: 'baseline', points: pointsOf('baselineLoss') },
        { name: 'Oracle', tone: 'good', stroke: 'dotted', points: pointsOf('oracleLoss') },
      ]}
      x={{ title: 'Epoch' }}
      y={{ title: 'Loss', format: formatLoss, formatTick: String }}
      remark={errorsIn}
      marked={bestEpoch}
      height={130}
    />
  );
}
