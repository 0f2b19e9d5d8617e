// Scores 128 rows at a time with a forest of shallow trees. A vector holds a set of rows: row 16k + j is bit k of byte j.
import { intAt } from './arrays';

const ROWS = 128;
const LEVELS = 8;

/** For each threshold, writes the set of the 128 `values` that are above it. */
export function compareColumn(values: usize, thresholds: usize, count: i32, outcomes: usize): void {
  memory.fill(outcomes, 0, count << 4);
  for (let row = ROWS - 32; row >= 0; row -= 32) {
    const at = values + (row << 2);
    const a = v128.load(at, 0);
    const b = v128.load(at, 16);
    const c = v128.load(at, 32);
    const d = v128.load(at, 48);
    const e = v128.load(at, 64);
    const f = v128.load(at, 80);
    const g = v128.load(at, 96);
    const h = v128.load(at, 112);
    let outcome = outcomes;
    for (let next = thresholds, end = thresholds + (count << 2); next < end; next += 4, outcome += 16) {
      const threshold = v128.load32_splat(next);
      const bits = appendBit(v128.load(outcome), inline.always(areAbove(e, f, g, h, threshold)));
      v128.store(outcome, appendBit(bits, inline.always(areAbove(a, b, c, d, threshold))));
    }
  }
}

function areAbove(a: v128, b: v128, c: v128, d: v128, threshold: v128): v128 {
  return i8x16.narrow_i16x8_s(
    i16x8.narrow_i32x4_s(f32x4.gt(a, threshold), f32x4.gt(b, threshold)),
    i16x8.narrow_i32x4_s(f32x4.gt(c, threshold), f32x4.gt(d, threshold)),
  );
}

function appendBit(bits: v128, mask: v128): v128 {
  return i8x16.sub(i8x16.add(bits, bits), mask);
}

/**
 * Writes a byte for each tree and row: the path to the row's leaf, in which bit n is set if it went high at level n.
 * A branch is three integers, each times 16: its outcome, its position and its level. The root is at position 1, and the
 * children of position p are at 2p and 2p + 1. Parents come first. `reached` has room for 512 vectors.
 */
export function findLeaves(
  outcomes: usize,
  branches: usize,
  branchStarts: usize,
  treeCount: i32,
  reached: usize,
  leaves: usize,
): void {
  v128.store(reached, i8x16.splat(-1), 16);
  for (let tree = 0, branch = branches; tree < treeCount; tree++, leaves += ROWS) {
    for (let level = 0; level < LEVELS; level++) v128.store(leaves + (level << 4), i8x16.splat(0));
    for (const end = branches + 12 * intAt(branchStarts, tree + 1); branch < end; branch += 12) {
      const position = load<i32>(branch, 4);
      const rows = v128.load(reached + position);
      const high = v128.and(rows, v128.load(outcomes + load<i32>(branch)));
      v128.store(reached + 2 * position, v128.xor(rows, high));
      v128.store(reached + 2 * position, high, 16);
      const level = leaves + load<i32>(branch, 8);
      v128.store(level, v128.or(v128.load(level), high));
    }
    // Transpose each 8 × 8 block of bits, from a vector for each level to a byte for each row.
    inline.always(swapBits(leaves, 0, 4, 0x0f));
    inline.always(swapBits(leaves, 1, 4, 0x0f));
    inline.always(swapBits(leaves, 2, 4, 0x0f));
    inline.always(swapBits(leaves, 3, 4, 0x0f));
    inline.always(swapBits(leaves, 0, 2, 0x33));
    inline.always(swapBits(leaves, 1, 2, 0x33));
    inline.always(swapBits(leaves, 4, 2, 0x33));
    inline.always(swapBits(leaves, 5, 2, 0x33));
    inline.always(swapBits(leaves, 0, 1, 0x55));
    inline.always(swapBits(leaves, 2, 1, 0x55));
    inline.always(swapBits(leaves, 4, 1, 0x55));
    inline.always(swapBits(leaves, 6, 1, 0x55));
  }
}

/** Swaps the bits of vector `index` that are outside `mask` with those of vector `index + distance` that are inside it. */
function swapBits(vectors: usize, index: i32, distance: i32, mask: i8): void {
  const first = v128.load(vectors + (index << 4));
  const second = v128.load(vectors + ((index + distance) << 4));
  const changed = v128.and(v128.xor(i16x8.shr_u(first, distance), second), i8x16.splat(mask));
  v128.store(vectors + (index << 4), v128.xor(first, i16x8.shl(changed, distance)));
  v128.store(vectors + ((index + distance) << 4), v128.xor(second, changed));
}

/** Writes each row's score as a float. `values` has 2^`depth` doubles for each tree, indexed by path. */
export function sumLeaves(leaves: usize, values: usize, treeCount: i32, depth: i32, base: f64, scores: usize): void {
  const treeSize = 8 << depth;
  for (let row = 0; row < ROWS; row += 8, scores += 32) {
    let a = base;
    let b = base;
    let c = base;
    let d = base;
    let e = base;
    let f = base;
    let g = base;
    let h = base;
    let table = values;
    for (let at = leaves + row, end = at + treeCount * ROWS; at < end; at += ROWS, table += treeSize) {
      a += load<f64>(table + (usize(load<u8>(at, 0)) << 3));
      b += load<f64>(table + (usize(load<u8>(at, 1)) << 3));
      c += load<f64>(table + (usize(load<u8>(at, 2)) << 3));
      d += load<f64>(table + (usize(load<u8>(at, 3)) << 3));
      e += load<f64>(table + (usize(load<u8>(at, 4)) << 3));
      f += load<f64>(table + (usize(load<u8>(at, 5)) << 3));
      g += load<f64>(table + (usize(load<u8>(at, 6)) << 3));
      h += load<f64>(table + (usize(load<u8>(at, 7)) << 3));
    }
    store<f32>(scores, f32(a), 0);
    store<f32>(scores, f32(b), 4);
    store<f32>(scores, f32(c), 8);
    store<f32>(scores, f32(d), 12);
    store<f32>(scores, f32(e), 16);
    store<f32>(scores, f32(f), 20);
    store<f32>(scores, f32(g), 24);
    store<f32>(scores, f32(h), 28);
  }
}
