import { formatScore, withMinusSign } from '../widgets/numbers';

export interface Interval {
  low?: number;
  high?: number;
}

export interface Axis {
  title: string;
  /** Formats values, and also ticks unless `formatTick` is given. */
  format?: (value: number) => string;
  formatTick?: (value: number) => string;
  /** Values that the axis range must include, such as 0. */
  include?: number[];
}

/** Returns text such as "41.0% (38.2% to 44.1%)". */
export function describeValue(value: number, { low, high }: Interval, { format = formatNumber }: Axis): string {
  return low === undefined || high === undefined
    ? format(value)
    : `${format(value)} (${format(low)} to ${format(high)})`;
}

/** Wraps a right-to-left name in Unicode isolates, so that the numbers after it are not reordered. */
export function isolateRightToLeft(name: string): string {
  return /[\u0590-\u08ff\ufb1d-\ufefc]/.test(name) ? `\u2068${name}\u2069` : name;
}

export function formatTickLabel(tick: number, { format, formatTick = format }: Axis): string {
  // Ticks are round numbers, so shorten "50.0%" to "50%".
  return (formatTick ?? formatRoundNumber)(tick).replace(/\.0+(?=%$)/, '');
}

/** Returns the minimum and maximum of the finite values. The range is widened if it would be a single point. */
export function extentOf(values: (number | undefined)[]): [number, number] {
  const known = values.filter((value): value is number => Number.isFinite(value));
  if (known.length === 0) return [0, 1];
  const min = known.reduce((a, b) => Math.min(a, b));
  const max = known.reduce((a, b) => Math.max(a, b));
  if (min < max) return [min, max];
  return min === 0 ? [0, 1] : [min - Math.abs(min) / 2, min + Math.abs(min) / 2];
}

function formatNumber(value: number): string {
  return Number.isInteger(value) ? formatRoundNumber(value) : formatScore(value);
}

function formatRoundNumber(value: number): string {
  return withMinusSign(value.toLocaleString('en', { maximumSignificantDigits: 10 }));
}
