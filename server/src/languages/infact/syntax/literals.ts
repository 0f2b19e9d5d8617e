import type { Token } from './tokenize';

export interface ParsedNumber {
  type: 'int' | 'double';
  value: number;
  /** False if C++ ignores part of the text, or the value overflows. */
  isExact: boolean;
}

const int = /^-?\d+/;
const double = /^-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;
const hexadecimalDouble = /^(-?)0x([\da-f]*)\.([\da-f]*)(?:p([+-]?\d+))?/i;

/** Returns a string token's value. A backslash keeps the next character as it is. */
export function readString({ kind, text }: Token): string {
  const body = kind === 'string' ? text.slice(1, -1) : text.slice(1);
  return body.includes('\\') ? body.replace(/\\([^])/g, '$1') : body;
}

/** Parses as C's `atoi` and `atof` do: reads the longest numeric prefix, or gives 0 if there is none. */
export function readNumber(text: string): ParsedNumber {
  if (text.includes('.')) return readDouble(text);
  const digits = int.exec(text)?.[0] ?? '0';
  const value = digits.length < 10 ? Number(digits) | 0 : wrapToInt32(BigInt(digits));
  return { type: 'int', value, isExact: digits === text && value === Number(digits) };
}

/** Parses any common number notation, such as `1_000`, `0x10` or `0.5f`. Returns undefined for other text. */
export function parseIntendedNumber(text: string): number | undefined {
  const bare = text.replace(/_/g, '').replace(/^([-+\d.e]+)[flu]+$/i, '$1');
  const magnitude = /^[-+]?[\d.]/.test(bare) ? Number(bare.replace(/^[-+]/, '')) : NaN;
  if (!Number.isFinite(magnitude)) return undefined;
  return bare.startsWith('-') ? -magnitude : magnitude;
}

function readDouble(text: string): ParsedNumber {
  const hexadecimal = hexadecimalDouble.exec(text);
  const prefix = (hexadecimal ?? double.exec(text))?.[0] ?? '0';
  const value = hexadecimal === null ? Number(prefix) : valueOfHexadecimal(hexadecimal);
  return { type: 'double', value, isExact: prefix === text && Number.isFinite(value) };
}

function valueOfHexadecimal([, sign, whole, fraction, exponent = '0']: RegExpExecArray): number {
  return parseInt(`${sign}0${whole}${fraction}`, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
}

/** Overflows as on 64-bit Linux: clamps to the range of a `long`, then truncates to 32 bits. */
function wrapToInt32(value: bigint): number {
  if (value !== BigInt.asIntN(64, value)) return value < 0n ? 0 : -1;
  return Number(BigInt.asIntN(32, value));
}
