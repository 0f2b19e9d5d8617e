const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];
const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));
const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** As many as a 32-bit float holds. */
const SIGNIFICANT_DIGITS = 7;

/** Room that `writeDecimal` may need. */
export const LONGEST_DECIMAL = 24;

/** The value of `12`, `-0.5` or `9.5E-4`. NaN for anything else, where `Number` would read '' or '0x10'. */
export function parseDecimal(text: string): number {
  const value = DECIMAL.test(text) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** `parseDecimal` of `bytes[start..end)`, without making a string in the usual case. */
export function scanDecimal(bytes: Buffer, start: number, end: number): number {
  let digits = 0;
  let point = -1;
  let i = start;
  for (; i < end; i++) {
    const digit = bytes[i] - ZERO;
    if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
    else if (bytes[i] === POINT && point < 0 && i > start) point = i;
    else break;
  }
  if (i < end || end === start || end - start > 15) return parseDecimal(bytes.toString('latin1', start, end));
  return point < 0 ? digits : digits / POWERS_OF_TEN[end - point - 1];
}

/** Writes `value` to seven significant digits, with no trailing zeros, and returns the offset after it. */
export function writeDecimal(bytes: Buffer, offset: number, value: number): number {
  const size = Math.abs(value);
  if (!(size >= 1e-6 && size < 1e7)) {
    return offset + bytes.write(String(Number(value.toPrecision(SIGNIFICANT_DIGITS))), offset, 'latin1');
  }
  let decimals = 0;
  while (size * POWERS_OF_TEN[decimals] < POWERS_OF_TEN[SIGNIFICANT_DIGITS - 1] && decimals < 12) decimals++;
  let digits = (size * POWERS_OF_TEN[decimals] + 0.5) | 0;
  for (; decimals > 0 && digits % 10 === 0; decimals--) digits = (digits / 10) | 0;

  let length = decimals + 1;
  while (digits >= POWERS_OF_TEN[length]) length++;
  if (value < 0) bytes[offset++] = MINUS;
  const end = offset + length + (decimals > 0 ? 1 : 0);
  for (let position = end, written = 0; written < length; written++) {
    if (written === decimals && decimals > 0) bytes[--position] = POINT;
    bytes[--position] = ZERO + (digits % 10);
    digits = (digits / 10) | 0;
  }
  return end;
}
