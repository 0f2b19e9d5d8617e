import { toSevenDigits } from '../../base/files/decimal';
import type { TrialColumn } from '../../protocol/trial';

const BINS = 12;
/** This share of the values at each end does not widen the bins. */
const OUTLIER_SHARE = 0.01;

export function histogramOf(name: string, values: Float32Array, loss: Float32Array): TrialColumn {
  const [right, wrong] = [0, 1].map((label) => values.filter((_, row) => loss[row] === label));
  const [lowest, highest] = boundsOf([right, wrong].filter(({ length }) => length > 0));
  const count = highest > lowest ? BINS : 1;
  const width = (highest - lowest) / count;
  const sharesOf = (some: Float32Array): number[] => {
    const bins = Array<number>(count).fill(0);
    for (const value of some) bins[Math.max(0, Math.min(count - 1, Math.floor((value - lowest) / (width || 1))))]++;
    return bins.map((size) => size / (some.length || 1));
  };
  const edges = Array.from({ length: count + 1 }, (_, i) => toSevenDigits(lowest + i * width));
  return { name, edges, right: sharesOf(right), wrong: sharesOf(wrong) };
}

/** Covers each group apart from its outliers, or with them if the rest is all one value. */
function boundsOf(groups: readonly Float32Array[]): [number, number] {
  const sorted = groups.map((values) => values.toSorted());
  const trimmedBy = (share: number): [number, number] => [
    Math.min(...sorted.map((values) => values[Math.floor(share * values.length)])),
    Math.max(...sorted.map((values) => values[values.length - 1 - Math.floor(share * values.length)])),
  ];
  const [lowest, highest] = trimmedBy(OUTLIER_SHARE);
  return highest > lowest ? [lowest, highest] : trimmedBy(0);
}
