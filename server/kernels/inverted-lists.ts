import { floatAt, intAt, setFloat, setInt } from './arrays';
import { insertIfHigher, pushToHeap } from './top-k';

/**
 * Adds `weight` times one row of a dimension-by-target matrix to `sums`, which has a float for each target. Appends each
 * target whose sum was 0 to `touched`, which holds `count` targets, and returns the new count.
 */
export function addList(
  sums: usize,
  touched: usize,
  count: i32,
  starts: usize,
  cells: usize,
  row: i32,
  weight: f32,
): i32 {
  const end = cells + (intAt(starts, row + 1) << 3);
  for (let cell = cells + (intAt(starts, row) << 3); cell < end; cell += 8) {
    const target = load<i32>(cell);
    const sum = floatAt(sums, target);
    setInt(touched, count, target);
    count += i32(sum === 0);
    setFloat(sums, target, sum + weight * load<f32>(cell, 4));
  }
  return count;
}

/**
 * Keeps the best of the touched sums for one query and for each target, and clears them. `lowestOfTargets` repeats each
 * target's lowest kept score, so that a sum that is not kept reads only two small arrays.
 */
export function keepBestSums(
  sums: usize,
  touched: usize,
  count: i32,
  heaps: usize,
  lane: i32,
  k: i32,
  bestOfTargets: usize,
  lowestOfTargets: usize,
  targetK: i32,
): void {
  for (let i = 0; i < count; i++) {
    const target = intAt(touched, i);
    const sum = floatAt(sums, target);
    setFloat(sums, target, 0);
    if (sum > floatAt(heaps, lane)) pushToHeap(heaps, lane, k, sum, target);
    if (sum <= floatAt(lowestOfTargets, target)) continue;
    const best = bestOfTargets + ((target * targetK) << 2);
    insertIfHigher(best, targetK, sum);
    setFloat(lowestOfTargets, target, floatAt(best, targetK - 1));
  }
}
