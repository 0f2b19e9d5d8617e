import type { Scores } from '../../../server/src/protocol/run';
import { percent, signed } from '../widgets/numbers';

export interface Metric {
  key: keyof Scores;
  name: string;
  meaning: string;
  show: (value: number) => string;
  /** Formats a difference. For an accuracy, the unit is percentage points. */
  showGain: (gain: number) => string;
}

export const metrics: Metric[] = [
  topK(1),
  topK(10),
  topK(100),
  {
    key: 'mrr',
    name: 'MRR',
    meaning: 'Mean of 1/rank of the best correct translation',
    show: (value) => value.toFixed(3),
    showGain: (gain) => signed(gain, 3),
  },
];

export function showMetric({ key, show }: Metric, scores: Scores | null): string {
  return scores ? show(scores[key]) : '–';
}

function topK(k: 1 | 10 | 100): Metric {
  return {
    key: `top${k}`,
    name: `Top-${k}`,
    meaning: `Share of all words with a correct translation at rank ${k} or better`,
    show: percent,
    showGain: (gain) => signed(gain * 100, 1),
  };
}
