import type { Scores } from '../../../server/src/protocol/run';
import { formatPercent, formatSigned } from '../widgets/numbers';

export interface Metric {
  key: keyof Scores;
  name: string;
  meaning: string;
  format: (value: number) => string;
  /** Formats a difference. For an accuracy, the unit is percentage points. */
  formatGain: (gain: number) => string;
}

export const metrics: Metric[] = [
  topK(1),
  topK(10),
  topK(100),
  {
    key: 'mrr',
    name: 'MRR',
    meaning: 'Mean of 1/rank of the best correct translation',
    format: (value) => value.toFixed(3),
    formatGain: (gain) => formatSigned(gain, 3),
  },
];

export function formatMetric({ key, format }: Metric, scores: Scores | null): string {
  return scores ? format(scores[key]) : '–';
}

function topK(k: 1 | 10 | 100): Metric {
  return {
    key: `top${k}`,
    name: `Top-${k}`,
    meaning: `Share of all words with a correct translation at rank ${k} or better`,
    format: formatPercent,
    formatGain: (gain) => formatSigned(gain * 100, 1),
  };
}
