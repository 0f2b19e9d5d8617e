const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));
const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** The precision of a 32-bit float. */
const SIGNIFICANT_DIGITS = 7;

/** The most bytes that `writeDecimal` writes. */
export const MAX_DECIMAL_LENGTH = 24;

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

/** The powers of ten whose product with a 32-bit float is exact. */
const EXACT_SCALES = Array.from(POWERS_OF_TEN.subarray(0, 13));

/** Rounds a 32-bit float as `toPrecision(7)` does, but usually without making a string. */
export function toSevenDigits(value: number): number {
  const size = Math.abs(value);
  const scale = size < 1e7 && EXACT_SCALES.find((each) => size * each >= 1e6);
  return scale ? (Math.sign(value) * Math.round(size * scale)) / scale : Number(value.toPrecision(SIGNIFICANT_DIGITS));
}

/** Each number below 10,000 as four digits. */
const FOUR_DIGITS = new Uint8Array(40_000).map((_, at) => ZERO + (((at >> 2) / POWERS_OF_TEN[3 - (at % 4)]) % 10));

/** Writes `value` to seven significant digits, with no trailing zeros, and returns the offset after it. */
export function writeDecimal(bytes: Buffer, offset: number, value: number): number {
  const size = Math.abs(value);
  if (!(size >= 1e-6 && size < 999_999)) {
    return offset + bytes.write(String(Number(value.toPrecision(SIGNIFICANT_DIGITS))), offset, 'latin1');
  }
  let decimals = size < 1 ? SIGNIFICANT_DIGITS : size < 10 ? SIGNIFICANT_DIGITS - 1 : 1;
  while (size * POWERS_OF_TEN[decimals] < 999_999.95) decimals++;
  let digits = (size * POWERS_OF_TEN[decimals] + 0.5) | 0;
  if (digits === 10_000_000) [digits, decimals] = [1_000_000, decimals - 1];

  if (value < 0) bytes[offset++] = MINUS;
  const wholeDigits = SIGNIFICANT_DIGITS - decimals;
  // Write the seven digits as if they followed "0." and any leading zeros. Then move the integer part, if there is one,
  // in front of the point.
  const first = offset + (wholeDigits > 0 ? 1 : 2 - wholeDigits);
  for (let at = offset; at < first; at++) bytes[at] = ZERO;
  const high = ((digits / 10_000) | 0) << 2;
  const low = (digits % 10_000) << 2;
  for (let i = 1; i < 4; i++) bytes[first + i - 1] = FOUR_DIGITS[high + i];
  for (let i = 0; i < 4; i++) bytes[first + 3 + i] = FOUR_DIGITS[low + i];
  for (let i = 0; i < wholeDigits; i++) bytes[offset + i] = bytes[offset + i + 1];
  bytes[offset + Math.max(1, wholeDigits)] = POINT;

  let end = first + SIGNIFICANT_DIGITS;
  while (bytes[end - 1] === ZERO) end--;
  return bytes[end - 1] === POINT ? end - 1 : end;
}
