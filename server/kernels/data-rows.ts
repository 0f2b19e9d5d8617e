/* eslint-disable no-loss-of-precision -- AssemblyScript has 64-bit integers. */
import { floatAt, intAt, setInt } from './arrays';

const ZEROS: u64 = 0x3030303030303030;

/**
 * Writes the rows from `first` up to `end` in Vowpal Wabbit's text format, and sets `result` to their length in bytes.
 * Returns the row at which it stopped: `end`, or the first that has a value which `writeDecimal` leaves to the caller.
 * `columns` is feature by row. A label has 16 bytes: its text, and its length in the last four.
 */
export function writeDataRows(
  columns: usize,
  columnLength: i32,
  featureCount: i32,
  losses: usize,
  labels: usize,
  powersOfTen: usize,
  first: i32,
  end: i32,
  output: usize,
  result: usize,
): i32 {
  let rowStart = output;
  let row = first;
  for (; row < end; row++) {
    // The bytes of "+1 |" and "-1 |".
    store<u32>(rowStart, floatAt(losses, row) === 0 ? 0x7c20312b : 0x7c20312d);
    let at = rowStart + 4;
    for (let group = 0; group < featureCount && at !== 0; group += 32) {
      // Find the non-zero values first. A branch for each value would often be mispredicted.
      let present = 0;
      for (let i = min(32, featureCount - group) - 1; i >= 0; i--) {
        present = (present << 1) | i32(intAt(columns, (group + i) * columnLength + row) << 1 !== 0);
      }
      for (; present !== 0 && at !== 0; present &= present - 1) {
        const feature = group + ctz(present);
        v128.store(at, v128.load(labels + (feature << 4)));
        at += load<u32>(labels + (feature << 4), 12);
        at = inline.always(writeDecimal(at, floatAt(columns, feature * columnLength + row), powersOfTen));
      }
    }
    if (at === 0) break;
    store<u8>(at, 0x0a);
    rowStart = at + 1;
  }
  setInt(result, 0, i32(rowStart - output));
  return row;
}

/** As `writeDecimal` in `base/files/decimal.ts`, for sizes from 1e-6 up to 999,999. Returns 0 for any other. */
export function writeDecimal(at: usize, value: f32, powersOfTen: usize): usize {
  const size = f64(abs(value));
  if (!(size >= 1e-6 && size < 999_999)) return 0;
  let decimals = select(7, select(6, 1, size < 10), size < 1);
  decimals += i32(size * load<f64>(powersOfTen + (decimals << 3)) < 999_999.95);
  while (size * load<f64>(powersOfTen + (decimals << 3)) < 999_999.95) decimals++;
  let digits = u32(i32(size * load<f64>(powersOfTen + (decimals << 3)) + 0.5));
  if (digits === 10_000_000) {
    digits = 1_000_000;
    decimals--;
  }
  store<u8>(at, 0x2d);
  at += i32(value < 0);

  // Split into halves, quarters and then single digits, with the first digit in the lowest byte.
  const halves = u64(digits / 10_000) | (u64(digits % 10_000) << 32);
  const hundreds = ((halves * 10486) >> 20) & 0x7f0000007f;
  const quarters = hundreds | ((halves - 100 * hundreds) << 16);
  const tens = ((quarters * 103) >> 10) & 0x000f000f000f000f;
  const seven = (tens | ((quarters - 10 * tens) << 8)) >> 8;
  const significant = 8 - i32(clz(seven) >> 3);
  const whole = 7 - decimals;
  if (whole <= 0) {
    // The bytes of "0.000000".
    store<u64>(at, 0x3030303030302e30);
    store<u64>(at + 2 - whole, seven | ZEROS);
    return at + 2 - whole + significant;
  }
  store<u64>(at, seven | ZEROS);
  store<u64>(at + whole, (((seven | ZEROS) >> (u64(whole) << 3)) << 8) | 0x2e);
  return at + select(significant + 1, whole, significant > whole);
}
