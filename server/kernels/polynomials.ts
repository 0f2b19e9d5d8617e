// A polynomial of degree 2 or 3 over 64 rows, whose products are never stored. Everything is in double precision.
// `columns` is feature by row, and `factors` has the columns of the features that interact. The terms are the features,
// and then for each pair of factors i ≤ j, their product and, for degree 3, its products with each factor k ≥ j.

const COLUMN_BYTES = 8 * 64;

/** Sets `scores` to the sum of the terms times their weights. `scratch` has room for a column. */
export function scorePolynomial(
  columns: usize,
  featureCount: i32,
  factors: usize,
  factorCount: i32,
  degree: i32,
  weights: usize,
  scores: usize,
  scratch: usize,
): void {
  combine(columns, featureCount, weights, 0, scores);
  weights += featureCount << 3;
  for (let i = 0; i < factorCount; i++) {
    const first = factors + i * COLUMN_BYTES;
    if (degree === 2) {
      combine(first, factorCount - i, weights, 0, scratch);
      weights += (factorCount - i) << 3;
      for (let at = 0; at < COLUMN_BYTES; at += 16) addTo(scores + at, productAt(first, scratch, at));
      continue;
    }
    for (let j = i; j < factorCount; j++) {
      const second = factors + j * COLUMN_BYTES;
      combine(second, factorCount - j, weights + 8, load<f64>(weights), scratch);
      weights += (1 + factorCount - j) << 3;
      for (let at = 0; at < COLUMN_BYTES; at += 16) {
        addTo(scores + at, f64x2.mul(productAt(first, second, at), v128.load(scratch + at)));
      }
    }
  }
}

/** Adds to each term's sum its dot product with `rowValues`. `scratch` has room for two columns. */
export function addPolynomialSums(
  columns: usize,
  featureCount: i32,
  factors: usize,
  factorCount: i32,
  degree: i32,
  rowValues: usize,
  sums: usize,
  scratch: usize,
): void {
  const timesPair = scratch + COLUMN_BYTES;
  addDotProducts(columns, featureCount, rowValues, sums);
  sums += featureCount << 3;
  for (let i = 0; i < factorCount; i++) {
    const first = factors + i * COLUMN_BYTES;
    for (let at = 0; at < COLUMN_BYTES; at += 16) v128.store(scratch + at, productAt(first, rowValues, at));
    if (degree === 2) {
      addDotProducts(first, factorCount - i, scratch, sums);
      sums += (factorCount - i) << 3;
      continue;
    }
    for (let j = i; j < factorCount; j++) {
      const second = factors + j * COLUMN_BYTES;
      let total = f64x2.splat(0);
      for (let at = 0; at < COLUMN_BYTES; at += 16) {
        const product = productAt(scratch, second, at);
        v128.store(timesPair + at, product);
        total = f64x2.add(total, product);
      }
      addLanes(sums, total);
      addDotProducts(second, factorCount - j, timesPair, sums + 8);
      sums += (1 + factorCount - j) << 3;
    }
  }
}

/** Sets `result` to `constant` plus the columns times their weights. */
function combine(columns: usize, count: i32, weights: usize, constant: f64, result: usize): void {
  for (let offset = 0; offset < COLUMN_BYTES; offset += 128) {
    let a = f64x2.splat(constant);
    let b = a;
    let c = a;
    let d = a;
    let e = a;
    let f = a;
    let g = a;
    let h = a;
    let at = columns + offset;
    for (let next = weights, end = weights + (count << 3); next < end; next += 8, at += COLUMN_BYTES) {
      const weight = v128.load64_splat(next);
      a = f64x2.add(a, f64x2.mul(weight, v128.load(at, 0)));
      b = f64x2.add(b, f64x2.mul(weight, v128.load(at, 16)));
      c = f64x2.add(c, f64x2.mul(weight, v128.load(at, 32)));
      d = f64x2.add(d, f64x2.mul(weight, v128.load(at, 48)));
      e = f64x2.add(e, f64x2.mul(weight, v128.load(at, 64)));
      f = f64x2.add(f, f64x2.mul(weight, v128.load(at, 80)));
      g = f64x2.add(g, f64x2.mul(weight, v128.load(at, 96)));
      h = f64x2.add(h, f64x2.mul(weight, v128.load(at, 112)));
    }
    v128.store(result + offset, a, 0);
    v128.store(result + offset, b, 16);
    v128.store(result + offset, c, 32);
    v128.store(result + offset, d, 48);
    v128.store(result + offset, e, 64);
    v128.store(result + offset, f, 80);
    v128.store(result + offset, g, 96);
    v128.store(result + offset, h, 112);
  }
}

function addDotProducts(columns: usize, count: i32, vector: usize, sums: usize): void {
  for (; count >= 4; count -= 4, columns += 4 * COLUMN_BYTES, sums += 32) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let offset = 0; offset < COLUMN_BYTES; offset += 16) {
      const factor = v128.load(vector + offset);
      const at = columns + offset;
      a = f64x2.add(a, f64x2.mul(factor, v128.load(at)));
      b = f64x2.add(b, f64x2.mul(factor, v128.load(at, COLUMN_BYTES)));
      c = f64x2.add(c, f64x2.mul(factor, v128.load(at, 2 * COLUMN_BYTES)));
      d = f64x2.add(d, f64x2.mul(factor, v128.load(at, 3 * COLUMN_BYTES)));
    }
    addLanes(sums, a);
    addLanes(sums + 8, b);
    addLanes(sums + 16, c);
    addLanes(sums + 24, d);
  }
  for (; count > 0; count--, columns += COLUMN_BYTES, sums += 8) {
    let a = f64x2.splat(0);
    let b = a;
    for (let at = 0; at < COLUMN_BYTES; at += 32) {
      a = f64x2.add(a, productAt(columns, vector, at));
      b = f64x2.add(b, productAt(columns, vector, at + 16));
    }
    addLanes(sums, f64x2.add(a, b));
  }
}

function productAt(first: usize, second: usize, offset: i32): v128 {
  return f64x2.mul(v128.load(first + offset), v128.load(second + offset));
}

function addTo(sums: usize, pair: v128): void {
  v128.store(sums, f64x2.add(v128.load(sums), pair));
}

function addLanes(sum: usize, pair: v128): void {
  store<f64>(sum, load<f64>(sum) + f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1));
}
