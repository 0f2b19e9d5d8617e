import { floatAt, intAt, setInt } from './arrays';

/**
 * Writes each float's bin, the number of `thresholds` below it, as a byte. `thresholds` is padded with infinities to
 * `size`, a power of two, so the search needs no branch. Leave room for a multiple of 4 values.
 */
export function assignBins(values: usize, count: i32, thresholds: usize, size: i32, bins: usize): void {
  for (let i = 0; i < count; i += 4, values += 16) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let step = size >> 1; step > 0; step >>= 1) {
      const middle = thresholds + ((step - 1) << 2);
      a += step & -i32(load<f32>(values, 0) > floatAt(middle, a));
      b += step & -i32(load<f32>(values, 4) > floatAt(middle, b));
      c += step & -i32(load<f32>(values, 8) > floatAt(middle, c));
      d += step & -i32(load<f32>(values, 12) > floatAt(middle, d));
    }
    store<i32>(bins + i, a | (b << 8) | (c << 16) | (d << 24));
  }
}

/** Copies bytes from feature by row to row by feature. */
export function transposeBins(columns: usize, rowCount: i32, columnLength: i32, columnCount: i32, rows: usize): void {
  for (let row = 0; row < rowCount; row++) {
    for (let i = 0, at = columns + row; i < columnCount; i++, at += columnLength) store<u8>(rows++, load<u8>(at));
  }
}

const ROWS_PER_FETCH = 64;

/**
 * Adds each listed row's slope and curvature, one pair of doubles, to its bin of each listed feature.
 * `bins` has a byte for each row and feature, row by row. The result means nothing, but keeps reads from being optimised away.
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
): i32 {
  const featureSize = binCount << 4;
  let fetched = 0;
  let i = 0;
  // Process four rows at a time, to share the feature look-ups and the loop overhead.
  for (; i + 3 < rowCount; i += 4) {
    if (i % ROWS_PER_FETCH === 0) {
      // WebAssembly has no prefetch. Reading the next rows in a short loop lets their cache misses overlap.
      for (let next = i, end = min(rowCount, i + ROWS_PER_FETCH); next < end; next++) {
        const row = intAt(rows, next);
        fetched ^=
          load<u8>(derivatives + (row << 4)) ^
          load<u8>(bins + row * rowLength) ^
          load<u8>(bins + (row + 1) * rowLength - 1);
      }
    }
    const a = intAt(rows, i);
    const b = intAt(rows, i + 1);
    const c = intAt(rows, i + 2);
    const d = intAt(rows, i + 3);
    const pairA = v128.load(derivatives + (a << 4));
    const pairB = v128.load(derivatives + (b << 4));
    const pairC = v128.load(derivatives + (c << 4));
    const pairD = v128.load(derivatives + (d << 4));
    const binsA = a * rowLength;
    const binsB = b * rowLength;
    const binsC = c * rowLength;
    const binsD = d * rowLength;
    let sums = histogram;
    for (let at = features, end = features + (featureCount << 2); at < end; at += 4, sums += featureSize) {
      const feature = bins + load<i32>(at);
      addPair(sums, feature + binsA, pairA);
      addPair(sums, feature + binsB, pairB);
      addPair(sums, feature + binsC, pairC);
      addPair(sums, feature + binsD, pairD);
    }
  }
  for (; i < rowCount; i++) {
    const row = intAt(rows, i);
    const pair = v128.load(derivatives + (row << 4));
    for (let slot = 0; slot < featureCount; slot++) {
      addPair(histogram + slot * featureSize, bins + row * rowLength + intAt(features, slot), pair);
    }
  }
  return fetched;
}

/**
 * `addToHistogram` for a histogram that does not fit in the first-level cache. It copies `chunk` rows at a time to `copies`,
 * and goes through them once for every three features, whose sums do fit. The sums are exactly the same.
 * `copies` has room for `chunk` × (16 + `rowLength`) + 16 bytes, and `bins` is followed by 16 readable bytes.
 */
export function addToLargeHistogram(
  histogram: usize,
  binCount: i32,
  bins: usize,
  rowLength: i32,
  derivatives: usize,
  rows: usize,
  rowCount: i32,
  features: usize,
  featureCount: i32,
  copies: usize,
  chunk: i32,
): void {
  const featureSize = binCount << 4;
  for (let first = 0; first < rowCount; first += chunk) {
    const count = min(chunk, rowCount - first);
    const pairsEnd = copies + (count << 4);
    copyRows(bins, rowLength, derivatives, rows + (first << 2), count, copies, pairsEnd);
    let slot = 0;
    for (; slot + 2 < featureCount; slot += 3) {
      const a = intAt(features, slot);
      const toB = intAt(features, slot + 1) - a;
      const toC = intAt(features, slot + 2) - a;
      addThreeFeatures(
        histogram + slot * featureSize,
        featureSize,
        copies,
        pairsEnd,
        pairsEnd + a,
        toB,
        toC,
        rowLength,
      );
    }
    for (; slot < featureCount; slot++) {
      const sums = histogram + slot * featureSize;
      for (let pair = copies, bin = pairsEnd + intAt(features, slot); pair < pairsEnd; pair += 16, bin += rowLength)
        addPair(sums, bin, v128.load(pair));
    }
  }
}

function copyRows(
  bins: usize,
  rowLength: i32,
  derivatives: usize,
  rows: usize,
  count: i32,
  pairs: usize,
  rowBins: usize,
): void {
  for (let i = 0; i < count; i++) v128.store(pairs + (i << 4), v128.load(derivatives + (intAt(rows, i) << 4)));
  for (let i = 0; i < count; i++, rowBins += rowLength) {
    const from = bins + intAt(rows, i) * rowLength;
    for (let at = 0; at < rowLength; at += 16) v128.store(rowBins + at, v128.load(from + at));
  }
}

/** `bin` is the first feature's bin in the first row. The other two features are `toB` and `toC` bytes further on. */
function addThreeFeatures(
  sums: usize,
  featureSize: i32,
  pairs: usize,
  pairsEnd: usize,
  bin: usize,
  toB: i32,
  toC: i32,
  rowLength: i32,
): void {
  const sumsB = sums + featureSize;
  const sumsC = sumsB + featureSize;
  for (; pairs + 16 < pairsEnd; pairs += 32) {
    const pair = v128.load(pairs);
    const nextPair = v128.load(pairs, 16);
    addPair(sums, bin, pair);
    addPair(sumsB, bin + toB, pair);
    addPair(sumsC, bin + toC, pair);
    bin += rowLength;
    addPair(sums, bin, nextPair);
    addPair(sumsB, bin + toB, nextPair);
    addPair(sumsC, bin + toC, nextPair);
    bin += rowLength;
  }
  if (pairs === pairsEnd) return;
  addPair(sums, bin, v128.load(pairs));
  addPair(sumsB, bin + toB, v128.load(pairs));
  addPair(sumsC, bin + toC, v128.load(pairs));
}

function addPair(sums: usize, bin: usize, pair: v128): void {
  const at = sums + (usize(load<u8>(bin)) << 4);
  v128.store(at, f64x2.add(v128.load(at), pair));
}

/** Moves the rows whose bin is at most `lastLowBin` to the front, keeping their order. Returns their count. */
export function partitionRows(rows: usize, rowCount: i32, bins: usize, lastLowBin: i32, spare: usize): i32 {
  let low = 0;
  let high = 0;
  for (let i = 0; i < rowCount; i++) {
    const row = intAt(rows, i);
    const isHigh = i32(i32(load<u8>(bins + row)) > lastLowBin);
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
 * Adds one tree's values to `scores`, which are doubles, as are `values`. The tree has at most 256 leaves, numbered from
 * low to high. A branch is four integers: the address of its feature's bins, its last low bin, its first leaf, and the
 * number of leaves on its low side. Parents come before their children. `leaves` has room for 256 bytes.
 */
export function addLeafValues(
  scores: usize,
  rowCount: i32,
  branches: usize,
  branchCount: i32,
  values: usize,
  leaves: usize,
): void {
  for (let first = 0; first < rowCount; first += ROWS_PER_CHUNK) {
    const count = min(ROWS_PER_CHUNK, rowCount - first);
    // Each row holds the first leaf of the node that it has reached. Sixteen rows take each branch at once.
    memory.fill(leaves, 0, ROWS_PER_CHUNK);
    for (let branch = branches; branch < branches + (branchCount << 4); branch += 16) {
      const bins = load<i32>(branch) + first;
      const firstHighBin = i8x16.splat(i8(load<i32>(branch, 4) + 1));
      const firstLeaf = i8x16.splat(i8(load<i32>(branch, 8)));
      const lowLeafCount = i8x16.splat(i8(load<i32>(branch, 12)));
      for (let i = 0; i < count; i += 16) {
        const leaf = v128.load(leaves + i);
        const goesHigh = v128.and(i8x16.eq(leaf, firstLeaf), i8x16.ge_u(v128.load(bins + i), firstHighBin));
        v128.store(leaves + i, i8x16.add(leaf, v128.and(goesHigh, lowLeafCount)));
      }
    }
    for (let i = 0, score = scores + (first << 3); i < count; i++, score += 8) {
      store<f64>(score, load<f64>(score) + load<f64>(values + (usize(load<u8>(leaves + i)) << 3)));
    }
  }
}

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
