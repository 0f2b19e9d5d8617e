import { floatAt, intAt, setFloat, setInt } from './arrays';

/** How many query rows are compared at once. Their sums fill eight SIMD registers. */
const LANES = 32;

/**
 * Takes the dot product of 32 query rows with every row of a sparse matrix, and keeps the largest.
 *
 * `queries` is dense: 32 values for each dimension. `heapScores` and `heapIds` hold a min-heap of `k` for each query.
 * `columnBest` holds, for each row of the matrix, its `columnK` best scores with any query so far, falling.
 * `scratch` has room for 64 floats.
 */
export function searchBlock(
  queries: usize,
  starts: usize,
  dimensions: usize,
  values: usize,
  rowCount: i32,
  heapScores: usize,
  heapIds: usize,
  k: i32,
  columnBest: usize,
  columnK: i32,
  scratch: usize,
): void {
  const toBeat = scratch + LANES * 4;
  for (let lane = 0; lane < LANES; lane++) setFloat(toBeat, lane, floatAt(heapScores, lane * k));

  for (let row = 0; row < rowCount; row++) {
    dotWithQueries(queries, dimensions, values, intAt(starts, row), intAt(starts, row + 1), scratch);

    const best = columnBest + ((row * columnK) << 2);
    const worstOfBest = v128.load32_splat(best + ((columnK - 1) << 2));
    let forQueries = 0;
    let forRow = 0;
    for (let lane = 0; lane < LANES; lane += 4) {
      const sums = v128.load(scratch + (lane << 2));
      forQueries |= i32x4.bitmask(f32x4.gt(sums, v128.load(toBeat + (lane << 2)))) << lane;
      forRow |= i32x4.bitmask(f32x4.gt(sums, worstOfBest)) << lane;
    }
    for (; forQueries !== 0; forQueries &= forQueries - 1) {
      const lane = ctz(forQueries);
      const heap = (lane * k) << 2;
      replaceSmallest(heapScores + heap, heapIds + heap, k, floatAt(scratch, lane), row);
      setFloat(toBeat, lane, load<f32>(heapScores + heap));
    }
    for (; forRow !== 0; forRow &= forRow - 1) insertFalling(best, columnK, floatAt(scratch, ctz(forRow)));
  }
}

function dotWithQueries(queries: usize, dimensions: usize, values: usize, first: i32, end: i32, sums: usize): void {
  let a = f32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  let e = a;
  let f = a;
  let g = a;
  let h = a;
  for (let cell = first << 2; cell < end << 2; cell += 4) {
    const value = v128.load32_splat(values + cell);
    const lanes = queries + load<i32>(dimensions + cell) * LANES * 4;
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

function replaceSmallest(scores: usize, ids: usize, size: i32, score: f32, id: i32): void {
  let place = 0;
  for (let child = 1; child < size; child = 2 * place + 1) {
    if (child + 1 < size) child += i32(floatAt(scores, child + 1) < floatAt(scores, child));
    if (floatAt(scores, child) >= score) break;
    setFloat(scores, place, floatAt(scores, child));
    setInt(ids, place, intAt(ids, child));
    place = child;
  }
  setFloat(scores, place, score);
  setInt(ids, place, id);
}

function insertFalling(scores: usize, size: i32, score: f32): void {
  let place = size - 1;
  if (score <= floatAt(scores, place)) return;
  for (; place > 0 && floatAt(scores, place - 1) < score; place--) setFloat(scores, place, floatAt(scores, place - 1));
  setFloat(scores, place, score);
}
