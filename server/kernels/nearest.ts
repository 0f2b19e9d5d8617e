import { intAt } from './arrays';
import { LANE_BYTES, updateQueryHeaps, updateTargetBest } from './top-k';

// A sparse matrix is two arrays: `starts` has each row's first cell, and `cells` has (integer column, float value)
// pairs.

/**
 * Adds `weight` times one row of a dimension-by-target matrix to one query's sums. `sums` has 32 floats for each target,
 * and points at that query's first.
 */
export function scatterRow(sums: usize, starts: usize, cells: usize, row: i32, weight: f32): void {
  for (
    let cell = cells + (intAt(starts, row) << 3), end = cells + (intAt(starts, row + 1) << 3);
    cell < end;
    cell += 8
  ) {
    const sum = sums + load<i32>(cell) * LANE_BYTES;
    store<f32>(sum, load<f32>(sum) + weight * load<f32>(cell, 4));
  }
}

/**
 * Adds to `sums` the dot products of 32 queries with each row of a target-by-dimension matrix, keeps the best for each
 * query and each target, and clears `sums`. `queries` has 32 floats for each dimension.
 */
export function searchTargets(
  sums: usize,
  queries: usize,
  starts: usize,
  cells: usize,
  targetCount: i32,
  heaps: usize,
  k: i32,
  bestOfTargets: usize,
  targetK: i32,
): void {
  for (let target = 0; target < targetCount; target++, sums += LANE_BYTES) {
    addDotProducts(sums, queries, cells + (intAt(starts, target) << 3), cells + (intAt(starts, target + 1) << 3));
    updateQueryHeaps(sums, target, heaps, k);
    updateTargetBest(sums, bestOfTargets + ((target * targetK) << 2), targetK);
    for (let at = 0; at < LANE_BYTES; at += 16) v128.store(sums + at, f32x4.splat(0));
  }
}

function addDotProducts(sums: usize, queries: usize, firstCell: usize, endCell: usize): void {
  let a = v128.load(sums, 0);
  let b = v128.load(sums, 16);
  let c = v128.load(sums, 32);
  let d = v128.load(sums, 48);
  let e = v128.load(sums, 64);
  let f = v128.load(sums, 80);
  let g = v128.load(sums, 96);
  let h = v128.load(sums, 112);
  for (let cell = firstCell; cell < endCell; cell += 8) {
    const value = v128.load32_splat(cell, 4);
    const lanes = queries + load<i32>(cell) * LANE_BYTES;
    a = f32x4.add(a, f32x4.mul(value, v128.load(lanes, 0)));
    b = f32x4.add(b, f32x4.mul(value, v128.load(lanes, 16)));
    c = f32x4.add(c, f32x4.mul(value, v128.load(lanes, 32)));
    d = f32x4.add(d, f32x4.mul(value, v128.load(lanes, 48)));
    e = f32x4.add(e, f32x4.mul(value, v128.load(lanes, 64)));
    f = f32x4.add(f, f32x4.mul(value, v128.load(lanes, 80)));
    g = f32x4.add(g, f32x4.mul(value, v128.load(lanes, 96)));
    h = f32x4.add(h, f32x4.mul(value, v128.load(lanes, 112)));
  }
  v128.store(sums, a, 0);
  v128.store(sums, b, 16);
  v128.store(sums, c, 32);
  v128.store(sums, d, 48);
  v128.store(sums, e, 64);
  v128.store(sums, f, 80);
  v128.store(sums, g, 96);
  v128.store(sums, h, 112);
}
