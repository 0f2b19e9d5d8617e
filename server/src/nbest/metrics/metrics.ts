import type { MetricName } from '../../protocol/reranking';
import { bleu } from './bleu';
import type { Metric } from './metric';
import { wordErrorRate } from './word-error-rate';

export const metrics: Record<MetricName, Metric> = { wer: wordErrorRate, bleu };

/** Computes each loss that is NaN. `references` must not be empty. */
export function fillInLosses(
  { texts, losses }: { texts: readonly string[]; losses: number[] },
  references: readonly string[],
  name: MetricName,
): void {
  const metric = metrics[name];
  const count = metric.counterFor(references);
  losses.forEach((loss, candidate) => {
    if (Number.isNaN(loss)) losses[candidate] = metric.sentenceLoss(count(texts[candidate]));
  });
}
