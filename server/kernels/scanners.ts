// Each scanner reads the usual form of its input into cells, which are an id and a float. It stops before anything else,
// and when the table or the cells are full. The caller reads that part, and reports any error.
// `result` gets the number of cells and the number of lines. The return value is the address at which it stopped.
import { setFloat, setInt } from './arrays';
import { intern } from './interner';

const TAB: u32 = 0x09;
const LF: u32 = 0x0a;
const CR: u32 = 0x0d;
const SPACE: u32 = 0x20;
const STAR: u32 = 0x2a;
const POINT: u32 = 0x2e;
const ZERO: u32 = 0x30;
const OPEN_SCORE: u32 = 0x5b;
const CLOSE_SCORE: u32 = 0x5d;
const CLOSE_CLASS: u32 = 0x7d;
/** The bytes of `{-`. */
const OPEN_CLASS: u32 = 0x2d7b;
/** The bytes of `e-`. */
const NEGATIVE_EXPONENT: u32 = 0x2d65;
const LOWER_CASE: u32 = 0x20;
const MAX_EXACT_SCALE: f64 = 1e22;
/** With more digits, an integer may not be exact as a double. */
const MAX_SCORE_LENGTH: u32 = 15;

/** Reads lines of Babel's lists such as `* [0.25] cat dog {-, -s}`. The byte at `end` is 0. */
export function scanCandidateLines(
  table: usize,
  start: usize,
  end: usize,
  ids: usize,
  values: usize,
  room: i32,
  result: usize,
  longestLine: i32,
): usize {
  let count = 0;
  let lines = 0;
  while (start < end) {
    let at = inline.always(skipBlanks(start));
    if (byteAt(at) === STAR) at = inline.always(skipBlanks(at + 1));
    if (byteAt(at) !== OPEN_SCORE) break;
    const scoreStart = ++at;
    let digits: i64 = 0;
    let scale: f64 = 1;
    for (; byteAt(at) - ZERO < 10; at++) digits = 10 * digits + (byteAt(at) - ZERO);
    if (at === scoreStart) break;
    if (byteAt(at) === POINT) {
      for (at++; byteAt(at) - ZERO < 10; at++, scale *= 10) digits = 10 * digits + (byteAt(at) - ZERO);
    }
    if (at - scoreStart > MAX_SCORE_LENGTH) break;
    if ((load<u16>(at) | LOWER_CASE) === NEGATIVE_EXPONENT) {
      at += byteAt(at + 2) === ZERO ? 3 : 2;
      if (byteAt(at) - ZERO >= 10) break;
      for (let exponent = byteAt(at++) - ZERO; exponent > 0; exponent--) scale *= 10;
    }
    if (byteAt(at) !== CLOSE_SCORE || scale > MAX_EXACT_SCALE) break;
    const score = f32(f64(digits) / scale);

    let next = count;
    for (at = inline.always(skipBlanks(at + 1)); byteAt(at) > SPACE && next < room; next++) {
      const classEnd = inline.always(endOfClass(at));
      if (classEnd === 0) break;
      const id = intern(table, at, i32(classEnd - at));
      if (id < 0) break;
      setInt(ids, next, id);
      setFloat(values, next, score);
      at = inline.always(skipBlanks(classEnd));
    }
    if (next === count || i32(at - start) > longestLine) break;
    if (byteAt(at) === CR) at += byteAt(at + 1) === LF ? 2 : 1;
    else if (byteAt(at) === LF) at++;
    else break;
    start = at;
    count = next;
    lines++;
  }
  setInt(result, 0, count);
  setInt(result, 1, lines);
  return start;
}

/** Where `word`, `stem {-, -s}` or `{-, -re}stem` ends. 0 if a brace is not closed, or at a control character. */
function endOfClass(start: usize): usize {
  if (load<u16>(start) === OPEN_CLASS) {
    const close = closingBrace(start);
    return close === 0 ? 0 : inline.always(endOfWord(close));
  }
  const wordEnd = inline.always(endOfWord(start));
  if (wordEnd === 0 || load<u16>(wordEnd + 1) !== OPEN_CLASS || !inline.always(isBlank(byteAt(wordEnd))))
    return wordEnd;
  const close = closingBrace(wordEnd + 1);
  if (close === 0 || inline.always(isControl(byteAt(close + 1)))) return 0;
  // Braces directly followed by a stem belong to that stem, not to the previous word.
  return byteAt(close + 1) > SPACE ? wordEnd : close + 1;
}

function closingBrace(at: usize): usize {
  while (byteAt(at) !== CLOSE_CLASS && byteAt(at) >= SPACE) at++;
  return byteAt(at) === CLOSE_CLASS ? at : 0;
}

function endOfWord(at: usize): usize {
  let ends = i8x16.bitmask(i8x16.le_u(v128.load(at), i8x16.splat(i8(SPACE))));
  while (ends === 0) ends = i8x16.bitmask(i8x16.le_u(v128.load((at += 16)), i8x16.splat(i8(SPACE))));
  at += ctz(ends);
  return inline.always(isControl(byteAt(at))) ? 0 : at;
}

function skipBlanks(at: usize): usize {
  while (inline.always(isBlank(byteAt(at)))) at++;
  return at;
}

function isControl(byte: u32): bool {
  return byte < SPACE && byte !== LF && byte !== CR && byte !== TAB;
}

function isBlank(byte: u32): bool {
  return byte === SPACE || byte === TAB;
}

function byteAt(at: usize): u32 {
  return load<u8>(at);
}

/** Protobuf's tags for field 1 as bytes, field 2 as a varint, and field 4 as a float. */
const FIRST_FIELD: u32 = 0x0a;
const ID_FIELD: u32 = 0x10;
const VALUE_FIELD: u32 = 0x25;

/** Reads the features of ReFr's FeatureVector that are under 128 bytes, with a name, perhaps an id, and perhaps a value. */
export function scanFeatures(
  table: usize,
  start: usize,
  end: usize,
  ids: usize,
  values: usize,
  room: i32,
  result: usize,
): usize {
  let count = 0;
  for (; start < end && count < room; count++) {
    const length = byteAt(start + 1);
    const nameLength = byteAt(start + 3);
    const featureEnd = start + 2 + length;
    if (byteAt(start) !== FIRST_FIELD || byteAt(start + 2) !== FIRST_FIELD) break;
    if (length > 127 || nameLength === 0 || nameLength + 2 > length || featureEnd > end) break;
    let at = start + 4 + nameLength;
    if (at < featureEnd && byteAt(at) === ID_FIELD) {
      const last = at + 5;
      at++;
      while (at < last && byteAt(at) > 127) at++;
      if (byteAt(at++) > 127) break;
    }
    let value: f32 = 1;
    if (at + 5 === featureEnd && byteAt(at) === VALUE_FIELD) value = load<f32>(at + 1);
    else if (at !== featureEnd) break;
    if (!isFinite(value)) break;
    const id = intern(table, start + 4, nameLength);
    if (id < 0) break;
    setInt(ids, count, id);
    setFloat(values, count, value);
    start = featureEnd;
  }
  setInt(result, 0, count);
  return start;
}
