import { formatCorpusFigure, metricWording } from '../../protocol/metric-wording';
import type { CorpusFigures, EpochResult, RerankingResult } from '../../protocol/reranking';

const HEADINGS = ['epoch', 'training errors', 'devtest errors', 'devtest loss'];

/** Formats a row for each epoch, counted from 0 as in ReFr, and the losses of the best epoch. */
export function formatEpochs({ epochs, bestEpoch, corpus }: RerankingResult): string {
  const rows = epochs.map(({ trainingErrors, devtestErrors, devtestLoss }, epoch) => {
    const cells = [epoch, trainingErrors ?? '-', devtestErrors, formatLoss(devtestLoss)];
    const row = cells.map((cell, column) => String(cell).padStart(HEADINGS[column].length)).join('   ');
    return epoch === bestEpoch && epochs.length > 1 ? `${row}   best` : row;
  });
  const { devtestLoss, baselineLoss, oracleLoss } = epochs[bestEpoch];
  const summary = `Devtest loss ${formatLoss(devtestLoss)}; baseline ${formatLoss(baselineLoss)}; oracle ${formatLoss(oracleLoss)}.`;
  return [HEADINGS.join('   '), ...rows, '', summary, ...(corpus ? [describeCorpus(corpus)] : [])].join('\n');
}

export function describeEpoch(epoch: number, { trainingErrors, devtestLoss }: EpochResult): string {
  return `Epoch ${epoch}: training errors ${trainingErrors ?? '-'}, devtest loss ${formatLoss(devtestLoss)}.`;
}

function describeCorpus({ metric, baseline, reranked, oracle }: CorpusFigures): string {
  const [before, after, best] = [baseline, reranked, oracle].map((figure) => formatCorpusFigure(metric, figure));
  return `Corpus ${metricWording[metric].name} ${before} before reranking, ${after} after; oracle ${best}.`;
}

function formatLoss(value: number): string {
  return value.toFixed(6);
}
