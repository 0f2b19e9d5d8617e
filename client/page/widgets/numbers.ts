import { formatSignedChange } from '../../../server/src/protocol/signed-change';

export function formatCount(value: number): string {
  return value.toLocaleString('en');
}

export function formatPercent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}

/** Whole percents. Never shows 0% or 100%, because no candidate is certain. */
export function formatProbability(probability: number): string {
  const percent = Math.round(probability * 100);
  if (percent < 1) return '<1%';
  return percent > 99 ? '>99%' : `${percent}%`;
}

/** Adds a plus or minus sign, and more decimals if a small change would otherwise read as zero. */
export function formatSigned(value: number, decimals: number): string {
  return formatSignedChange(value, decimals, '−');
}

/** Always has three decimals, so that a column of contributions lines up. */
export function formatContribution(value: number): string {
  return formatSigned(Number(value.toFixed(3)), 3);
}

/** Uses three decimals, or scientific notation for nonzero magnitudes below 0.001. */
export function formatScore(value: number): string {
  const text = value !== 0 && Math.abs(value) < 0.001 ? value.toExponential(1) : value.toFixed(3);
  return withMinusSign(text);
}

/** Shows integers without decimals, because many features are counts or flags. */
export function formatFeatureValue(value: number | null): string {
  if (value === null) return '';
  return Number.isInteger(value) ? withMinusSign(String(value)) : formatScore(value);
}

export function formatLoss(value: number): string {
  return withMinusSign(value.toFixed(4));
}

/** Replaces a leading hyphen with the typographic minus sign. */
export function withMinusSign(text: string): string {
  return text.replace(/^-/, '−');
}
