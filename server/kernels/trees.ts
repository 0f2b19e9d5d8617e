import { floatAt, intAt, setInt } from './arrays';

/**
 * Adds each listed row's slope and curvature, one pair of doubles, to its bin of each listed feature.
 * `bins` has a byte for each row and feature, row by row.
 */
export function addToHistogram(
  histogram: usize,
  binCount: i32,
  bins: usize,
  rowLength: i32,
  derivatives: usize,
  rows: usize,
  rowCount: i32,
  features: usize,
  featureCount: i32,
): void {
  const featureSize = binCount << 4;
  let i = 0;
  // Process two rows at a time, to halve the feature look-ups and the loop overhead.
  for (; i + 1 < rowCount; i += 2) {
    const first = intAt(rows, i);
    const second = intAt(rows, i + 1);
    const firstPair = v128.load(derivatives + (first << 4));
    const secondPair = v128.load(derivatives + (second << 4));
    const firstBins = bins + first * rowLength;
    const secondBins = bins + second * rowLength;
    let sums = histogram;
    for (let at = features, end = features + (featureCount << 2); at < end; at += 4, sums += featureSize) {
      const feature = load<i32>(at);
      addPair(sums, firstBins + feature, firstPair);
      addPair(sums, secondBins + feature, secondPair);
    }
  }
  if (i === rowCount) return;
  const last = intAt(rows, i);
  const pair = v128.load(derivatives + (last << 4));
  for (let slot = 0; slot < featureCount; slot++) {
    addPair(histogram + slot * featureSize, bins + last * rowLength + intAt(features, slot), pair);
  }
}

function addPair(sums: usize, bin: usize, pair: v128): void {
  const at = sums + (usize(load<u8>(bin)) << 4);
  v128.store(at, f64x2.add(v128.load(at), pair));
}

/** Moves the rows whose value is at most `threshold` to the front, keeping their order. Returns their count. */
export function partitionRows(rows: usize, rowCount: i32, column: usize, threshold: f32, spare: usize): i32 {
  let low = 0;
  let high = 0;
  for (let i = 0; i < rowCount; i++) {
    const row = intAt(rows, i);
    const isHigh = i32(floatAt(column, row) > threshold);
    setInt(rows, low, row);
    setInt(spare, high, row);
    low += 1 - isHigh;
    high += isHigh;
  }
  memory.copy(rows + (low << 2), spare, high << 2);
  return low;
}

const ROWS_PER_CHUNK = 256;

/**
 * Adds the trees' values to `scores`, which are doubles. `columns` is feature by row. A node is four 32-bit fields:
 * feature, threshold, low child (the high one follows it) and value. A leaf is its own low child and has an infinite
 * threshold, so every row takes `depth` steps and nothing branches. `currentNodes` has room for 256 integers.
 */
export function addTreeScores(
  scores: usize,
  columns: usize,
  rowCount: i32,
  nodes: usize,
  roots: usize,
  treeCount: i32,
  depth: i32,
  currentNodes: usize,
): void {
  for (let first = 0; first < rowCount; first += ROWS_PER_CHUNK) {
    const count = min(ROWS_PER_CHUNK, rowCount - first);
    const values = columns + (first << 2);
    for (let tree = 0; tree < treeCount; tree++) {
      const root = intAt(roots, tree);
      for (let i = 0; i < count; i++) setInt(currentNodes, i, root);
      for (let level = 0; level < depth; level++) {
        for (let i = 0; i < count; i++) {
          const node = nodes + (intAt(currentNodes, i) << 4);
          const isHigh = i32(floatAt(values, load<i32>(node) * rowCount + i) > load<f32>(node, 4));
          setInt(currentNodes, i, load<i32>(node, 8) + isHigh);
        }
      }
      for (let i = 0; i < count; i++) {
        const score = scores + ((first + i) << 3);
        store<f64>(score, load<f64>(score) + f64(load<f32>(nodes + (intAt(currentNodes, i) << 4), 12)));
      }
    }
  }
}
