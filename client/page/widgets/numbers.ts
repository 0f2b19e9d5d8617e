export function count(value: number): string {
  return value.toLocaleString('en');
}

export function percent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}

/** Adds a plus or minus sign, unless the value rounds to zero. */
export function signed(value: number, decimals: number): string {
  const size = Math.abs(value).toFixed(decimals);
  return Number(size) === 0 ? size : `${value > 0 ? '+' : '−'}${size}`;
}

/** Uses three decimals, or scientific notation for nonzero magnitudes below 0.001. */
export function score(value: number): string {
  const text = value !== 0 && Math.abs(value) < 0.001 ? value.toExponential(1) : value.toFixed(3);
  return text.replace(/^-/, '−');
}

/** Shows integers without decimals, because many features are counts or flags. */
export function featureValue(value: number | null): string {
  if (value === null) return '';
  return Number.isInteger(value) ? String(value).replace(/^-/, '−') : score(value);
}

export function loss(value: number): string {
  return value.toFixed(4).replace(/^-/, '−');
}
