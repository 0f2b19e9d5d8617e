import { score } from '../widgets/numbers';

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
export function describeValue(value: number, { low, high }: Interval, { format = plain }: Axis): string {
  return low === undefined || high === undefined
    ? format(value)
    : `${format(value)} (${format(low)} to ${format(high)})`;
}

/** Wraps a right-to-left name in Unicode isolates, so that the numbers after it are not reordered. */
export function isolated(name: string): string {
  return /[\u0590-\u08ff\ufb1d-\ufefc]/.test(name) ? `\u2068${name}\u2069` : name;
}

export function tickLabel(tick: number, { format, formatTick = format }: Axis): string {
  // Ticks are round numbers, so shorten "50.0%" to "50%".
  return (formatTick ?? plainTick)(tick).replace(/\.0+(?=%$)/, '');
}

/** Returns the minimum and maximum of the finite values. The range is widened if it would be a single point. */
export function extentOf(values: (number | undefined)[]): [number, number] {
  const known = values.filter((value): value is number => Number.isFinite(value));
  if (known.length === 0) return [0, 1];
  const least = known.reduce((a, b) => Math.min(a, b));
  const greatest = known.reduce((a, b) => Math.max(a, b));
  if (least < greatest) return [least, greatest];
  return least === 0 ? [0, 1] : [least - Math.abs(least) / 2, least + Math.abs(least) / 2];
}

function plain(value: number): string {
  return Number.isInteger(value) ? plainTick(value) : score(value);
}

function plainTick(value: number): string {
  return value.toLocaleString('en', { maximumSignificantDigits: 10 }).replace(/^-/, '−');
}
