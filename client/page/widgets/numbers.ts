export function count(value: number): string {
  return value.toLocaleString('en');
}

export function percent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}

/** With a sign, unless it rounds to zero. */
export function signed(value: number, decimals: number): string {
  const size = Math.abs(value).toFixed(decimals);
  return Number(size) === 0 ? size : `${value > 0 ? '+' : '−'}${size}`;
}

/** Three decimals, or an exponent where those would show nothing. */
export function score(value: number): string {
  const text = value !== 0 && Math.abs(value) < 0.001 ? value.toExponential(1) : value.toFixed(3);
  return text.replace(/^-/, '−');
}

/** Whole numbers as they are, since many features are counts or flags. */
export function featureValue(value: number | null): string {
  if (value === null) return '';
  return Number.isInteger(value) ? String(value).replace(/^-/, '−') : score(value);
}

export function loss(value: number): string {
  return value.toFixed(4).replace(/^-/, '−');
}
