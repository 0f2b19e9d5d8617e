import { intAt } from './arrays';
import { LANE_BYTES, updateQueryHeaps } from './top-k';

const COLUMN_BYTES = 3 * LANE_BYTES;

/**
 * For each of 32 queries, keeps the targets with the lowest Levenshtein distance divided by the longer word's length.
 * Uses Myers's algorithm in 32-bit lanes. `order` lists the targets alphabetically, and `shared` is the length of each
 * target's common prefix with the previous one. The distance table's columns for that prefix are reused.
 *
 * `queries` holds 32 lengths, 32 masks of the last position, and then for each letter 32 masks of its positions. For
 * each depth, `columns` holds the 32 queries' masks of +1 and of -1 vertical deltas (rises and falls), and their
 * distances. The caller initialises depth 0.
 */
export function searchSpellings(
  queries: usize,
  columns: usize,
  starts: usize,
  letters: usize,
  order: usize,
  shared: usize,
  targetCount: i32,
  heaps: usize,
  k: i32,
  scores: usize,
): void {
  for (let i = 0; i < targetCount; i++) {
    const target = intAt(order, i);
    const first = intAt(starts, target);
    const length = intAt(starts, target + 1) - first;
    for (let depth = intAt(shared, i); depth < length; depth++) {
      const positions = queries + (2 + intAt(letters, first + depth)) * LANE_BYTES;
      nextColumn(columns + depth * COLUMN_BYTES, positions, queries + LANE_BYTES);
    }
    const distances = columns + length * COLUMN_BYTES + 2 * LANE_BYTES;
    for (let at = 0; at < LANE_BYTES; at += 16) {
      const longer = f32x4.convert_i32x4_s(i32x4.max_s(v128.load(queries + at), i32x4.splat(length)));
      const distance = f32x4.convert_i32x4_s(v128.load(distances + at));
      v128.store(scores + at, f32x4.sub(f32x4.splat(1), f32x4.div(distance, longer)));
    }
    updateQueryHeaps(scores, target, heaps, k);
  }
}

function nextColumn(column: usize, positions: usize, lastPositions: usize): void {
  const one = i32x4.splat(1);
  for (let at = 0; at < LANE_BYTES; at += 16) {
    const rises = v128.load(column + at);
    const falls = v128.load(column + at, LANE_BYTES);
    const last = v128.load(lastPositions + at);
    const matches = v128.or(v128.load(positions + at), falls);
    const unchanged = v128.or(v128.xor(i32x4.add(v128.and(matches, rises), rises), rises), matches);
    const gains = v128.or(falls, v128.not(v128.or(unchanged, rises)));
    const losses = v128.and(rises, unchanged);
    const shiftedGains = v128.or(i32x4.shl(gains, 1), one);
    // A SIMD comparison gives -1 for true.
    const change = i32x4.sub(i32x4.eq(v128.and(losses, last), last), i32x4.eq(v128.and(gains, last), last));
    const next = column + COLUMN_BYTES + at;
    v128.store(next, v128.or(i32x4.shl(losses, 1), v128.not(v128.or(unchanged, shiftedGains))));
    v128.store(next, v128.and(shiftedGains, unchanged), LANE_BYTES);
    v128.store(next + 2 * LANE_BYTES, i32x4.add(v128.load(column + at + 2 * LANE_BYTES), change));
  }
}
