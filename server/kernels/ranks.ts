import { floatAt, intAt, setFloat, setInt } from './arrays';

const DIGIT_BYTES = 256 << 2;

/**
 * Writes the indices of `scores` to `order`, highest score first; the lower index wins a tie. Writes each score's rank
 * from 1 to `ranks`; equal scores share their middle rank. `scratch` has room for 1024 + 4 * `count` integers.
 */
export function rankScores(scores: usize, count: i32, order: usize, ranks: usize, scratch: usize): void {
  // A radix sort of items that hold an index in their low half, and a key in their high half.
  const items = scratch + 4 * DIGIT_BYTES;
  const spare = items + (count << 3);
  memory.fill(scratch, 0, 4 * DIGIT_BYTES);
  for (let i = 0; i < count; i++) {
    const bits = intAt(scores, i);
    // The keys sort in the reverse order of the floats, and -0 gets the same key as 0.
    const key = u32(select(bits, ~bits & 0x7fffffff, u32(bits) > 0x80000000));
    store<u64>(items + (i << 3), (u64(key) << 32) | u64(i));
    inline.always(countItem(scratch, key & 0xff));
    inline.always(countItem(scratch + DIGIT_BYTES, (key >> 8) & 0xff));
    inline.always(countItem(scratch + 2 * DIGIT_BYTES, (key >> 16) & 0xff));
    inline.always(countItem(scratch + 3 * DIGIT_BYTES, key >> 24));
  }
  distribute(items, spare, count, scratch, 4);
  distribute(spare, items, count, scratch + DIGIT_BYTES, 5);
  distribute(items, spare, count, scratch + 2 * DIGIT_BYTES, 6);
  distribute(spare, items, count, scratch + 3 * DIGIT_BYTES, 7);

  for (let i = 0; i < count; i++) setInt(order, i, intAt(items, i << 1));
  // Two passes find where each run of equal scores starts and ends, with no branch to mispredict.
  let previous: f32 = NaN;
  for (let i = 0, first = 0; i < count; i++) {
    const score = floatAt(scores, intAt(order, i));
    first = select(first, i, score === previous);
    setInt(spare, i, first);
    previous = score;
  }
  for (let i = count - 1, end = count; i >= 0; i--) {
    const first = intAt(spare, i);
    setFloat(ranks, intAt(order, i), f32(first + end + 1) * 0.5);
    end = select(i, end, first === i);
  }
}

function countItem(sizes: usize, digit: u32): void {
  setInt(sizes, digit, intAt(sizes, digit) + 8);
}

/** One stable pass, by the byte at `offset` in each item. `sizes` has the bytes that each digit's items take. */
function distribute(from: usize, to: usize, count: i32, sizes: usize, offset: usize): void {
  for (let at = sizes; at < sizes + DIGIT_BYTES; at += 4) {
    const size = load<u32>(at);
    store<u32>(at, to);
    to += size;
  }
  for (const end = from + (count << 3); from < end; from += 8) {
    const next = sizes + (usize(load<u8>(from + offset)) << 2);
    const target = load<u32>(next);
    store<u32>(next, target + 8);
    store<u64>(target, load<u64>(from));
  }
}
