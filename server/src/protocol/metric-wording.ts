import type { MetricName } from './reranking';

interface MetricWording {
  readonly name: string;
  readonly loss: string;
  readonly isHigherBetter: boolean;
  /** What follows a figure, which is shown out of 100. */
  readonly unit: string;
}

export const metricWording: Record<MetricName, MetricWording> = {
  wer: { name: 'WER', loss: 'word error rate', isHigherBetter: false, unit: '%' },
  bleu: { name: 'BLEU', loss: '1 - sentence BLEU', isHigherBetter: true, unit: '' },
};

export function formatCorpusFigure(metric: MetricName, fraction: number): string {
  return `${(100 * fraction).toFixed(2)}${metricWording[metric].unit}`;
}
