/**
 * Sets the row-major `product` to `left` times `right`. `left` may have any strides, so it can be a transpose. `width`
 * is a multiple of 4.
 */
export function multiplyDense(
  left: usize,
  rowStride: i32,
  innerStride: i32,
  right: usize,
  product: usize,
  height: i32,
  inner: i32,
  width: i32,
): void {
  const wide = width & ~15;
  for (let row = 0; row < height; row += 2) {
    const factors = left + ((row * rowStride) << 2);
    const sums = product + ((row * width) << 2);
    const isPair = row + 1 < height;
    for (let at = 0; at < wide << 2; at += 64) {
      if (isPair) multiplyTwoStrips(factors, rowStride, innerStride, right + at, width, inner, sums + at);
      else multiplyStrip(factors, innerStride, right + at, width, inner, sums + at);
    }
    for (let at = wide << 2; at < width << 2; at += 16) {
      multiplyNarrowStrip(factors, innerStride, right + at, width, inner, sums + at);
      if (!isPair) continue;
      multiplyNarrowStrip(factors + (rowStride << 2), innerStride, right + at, width, inner, sums + at + (width << 2));
    }
  }
}

/** So many rows of a wide matrix fit in the processor's fastest cache. */
const GRAM_BLOCK_BYTES = 24 << 10;

/**
 * Writes the lower triangle of the Gram matrix MᵀM to `product`, and some cells above it. M has `width` columns, a
 * multiple of 4, and is followed by 4 spare floats. `product` has `width` rows of `width` + 4 columns.
 */
export function lowerGram(matrix: usize, product: usize, height: i32, width: i32): void {
  const stride = width << 2;
  const productStride = stride + 16;
  const blockHeight = max(1, GRAM_BLOCK_BYTES / stride);
  memory.fill(product, 0, width * productStride);
  for (let first = 0; first < height; first += blockHeight) {
    const block = matrix + first * stride;
    const count = min(blockHeight, height - first);
    for (let row = 0; row < width; row += 4) {
      for (let column = 0; column <= row; column += 8) {
        const sums = product + row * productStride + (column << 2);
        addGramTile(block + (row << 2), block + (column << 2), stride, count, sums, productStride);
      }
    }
  }
}

/** Adds to a tile of 4 × 8 sums the products of 4 `factors` and 8 `cells`, in each of `count` rows. */
function addGramTile(factors: usize, cells: usize, stride: i32, count: i32, sums: usize, sumStride: i32): void {
  let a = v128.load(sums, 0);
  let b = v128.load(sums, 16);
  let c = v128.load(sums + sumStride, 0);
  let d = v128.load(sums + sumStride, 16);
  let e = v128.load(sums + 2 * sumStride, 0);
  let f = v128.load(sums + 2 * sumStride, 16);
  let g = v128.load(sums + 3 * sumStride, 0);
  let h = v128.load(sums + 3 * sumStride, 16);
  for (const end = cells + count * stride; cells < end; cells += stride, factors += stride) {
    const left = v128.load(cells, 0);
    const right = v128.load(cells, 16);
    let factor = v128.load32_splat(factors, 0);
    a = f32x4.add(a, f32x4.mul(left, factor));
    b = f32x4.add(b, f32x4.mul(right, factor));
    factor = v128.load32_splat(factors, 4);
    c = f32x4.add(c, f32x4.mul(left, factor));
    d = f32x4.add(d, f32x4.mul(right, factor));
    factor = v128.load32_splat(factors, 8);
    e = f32x4.add(e, f32x4.mul(left, factor));
    f = f32x4.add(f, f32x4.mul(right, factor));
    factor = v128.load32_splat(factors, 12);
    g = f32x4.add(g, f32x4.mul(left, factor));
    h = f32x4.add(h, f32x4.mul(right, factor));
  }
  v128.store(sums, a, 0);
  v128.store(sums, b, 16);
  v128.store(sums + sumStride, c, 0);
  v128.store(sums + sumStride, d, 16);
  v128.store(sums + 2 * sumStride, e, 0);
  v128.store(sums + 2 * sumStride, f, 16);
  v128.store(sums + 3 * sumStride, g, 0);
  v128.store(sums + 3 * sumStride, h, 16);
}

/** Computes 16 adjacent cells in each of two rows. With eight sums, no addition waits for the previous one. */
function multiplyTwoStrips(
  factors: usize,
  rowStride: i32,
  factorStride: i32,
  cells: usize,
  width: i32,
  count: i32,
  sums: usize,
): void {
  let a = f32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  let e = a;
  let f = a;
  let g = a;
  let h = a;
  for (let i = 0; i < count; i++, factors += factorStride << 2, cells += width << 2) {
    const upper = v128.load32_splat(factors);
    const lower = v128.load32_splat(factors + (rowStride << 2));
    let cell = v128.load(cells, 0);
    a = f32x4.add(a, f32x4.mul(upper, cell));
    e = f32x4.add(e, f32x4.mul(lower, cell));
    cell = v128.load(cells, 16);
    b = f32x4.add(b, f32x4.mul(upper, cell));
    f = f32x4.add(f, f32x4.mul(lower, cell));
    cell = v128.load(cells, 32);
    c = f32x4.add(c, f32x4.mul(upper, cell));
    g = f32x4.add(g, f32x4.mul(lower, cell));
    cell = v128.load(cells, 48);
    d = f32x4.add(d, f32x4.mul(upper, cell));
    h = f32x4.add(h, f32x4.mul(lower, cell));
  }
  v128.store(sums, a, 0);
  v128.store(sums, b, 16);
  v128.store(sums, c, 32);
  v128.store(sums, d, 48);
  sums += width << 2;
  v128.store(sums, e, 0);
  v128.store(sums, f, 16);
  v128.store(sums, g, 32);
  v128.store(sums, h, 48);
}

function multiplyNarrowStrip(
  factors: usize,
  factorStride: i32,
  cells: usize,
  cellStride: i32,
  count: i32,
  sums: usize,
): void {
  let sum = f32x4.splat(0);
  for (let i = 0; i < count; i++, factors += factorStride << 2, cells += cellStride << 2) {
    sum = f32x4.add(sum, f32x4.mul(v128.load32_splat(factors), v128.load(cells)));
  }
  v128.store(sums, sum);
}

/** Computes 16 adjacent cells of a matrix product. Their sums stay in registers during the loop. */
function multiplyStrip(
  factors: usize,
  factorStride: i32,
  cells: usize,
  cellStride: i32,
  count: i32,
  sums: usize,
): void {
  let a = f32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (let i = 0; i < count; i++, factors += factorStride << 2, cells += cellStride << 2) {
    const factor = v128.load32_splat(factors);
    a = f32x4.add(a, f32x4.mul(factor, v128.load(cells, 0)));
    b = f32x4.add(b, f32x4.mul(factor, v128.load(cells, 16)));
    c = f32x4.add(c, f32x4.mul(factor, v128.load(cells, 32)));
    d = f32x4.add(d, f32x4.mul(factor, v128.load(cells, 48)));
  }
  v128.store(sums, a, 0);
  v128.store(sums, b, 16);
  v128.store(sums, c, 32);
  v128.store(sums, d, 48);
}

/** Squareplus, a smooth rectifier that needs no exponential: (z + √(z² + 1)) / 2. In place; `count` is a multiple of 4. */
export function activate(values: usize, count: i32): void {
  const one = f32x4.splat(1);
  const half = f32x4.splat(0.5);
  for (let at = values; at < values + (count << 2); at += 16) {
    const z = v128.load(at);
    v128.store(at, f32x4.mul(half, f32x4.add(z, f32x4.sqrt(f32x4.add(f32x4.mul(z, z), one)))));
  }
}

/**
 * Overwrites the activations in `hidden` with the derivative of the loss with respect to each unit's input. `slopes`
 * holds the derivative with respect to each row's score.
 */
export function propagateBack(hidden: usize, slopes: usize, outputWeights: usize, height: i32, width: i32): void {
  const quarter = f32x4.splat(0.25);
  for (let row = 0, at = hidden; row < height; row++) {
    const slope = v128.load32_splat(slopes + (row << 2));
    for (let weights = outputWeights; weights < outputWeights + (width << 2); weights += 16, at += 16) {
      const square = f32x4.mul(v128.load(at), v128.load(at));
      const derivative = f32x4.div(square, f32x4.add(square, quarter));
      v128.store(at, f32x4.mul(f32x4.mul(slope, v128.load(weights)), derivative));
    }
  }
}

/** Sets `product` to the row-major `matrix` times `vector`. `width` is a multiple of 4. */
export function multiplyVector(matrix: usize, vector: usize, product: usize, height: i32, width: i32): void {
  for (let row = 0, at = matrix; row < height; row++) {
    let sums = f32x4.splat(0);
    for (let factors = vector; factors < vector + (width << 2); factors += 16, at += 16) {
      sums = f32x4.add(sums, f32x4.mul(v128.load(at), v128.load(factors)));
    }
    const low = f32x4.extract_lane(sums, 0) + f32x4.extract_lane(sums, 1);
    store<f32>(product + (row << 2), low + f32x4.extract_lane(sums, 2) + f32x4.extract_lane(sums, 3));
  }
}

/** For each row, sets `result` to (`matrix` - `centre`) times the row's factor. `width` is a multiple of 4. */
export function centreAndScale(
  matrix: usize,
  centre: usize,
  factors: usize,
  result: usize,
  height: i32,
  width: i32,
): void {
  for (let row = 0, at = 0; row < height; row++) {
    const factor = v128.load32_splat(factors + (row << 2));
    for (let column = 0; column < width << 2; column += 16, at += 16) {
      v128.store(result + at, f32x4.mul(factor, f32x4.sub(v128.load(matrix + at), v128.load(centre + column))));
    }
  }
}

/** Replaces each float by (value - `mean`) × `scale`, computed in double precision. Leave room for an even count. */
export function standardize(values: usize, count: i32, mean: f64, scale: f64): void {
  const means = f64x2.splat(mean);
  const scales = f64x2.splat(scale);
  for (let at = values; at < values + (count << 2); at += 8) {
    const result = f64x2.mul(f64x2.sub(f64x2.promote_low_f32x4(v128.load64_zero(at)), means), scales);
    v128.store64_lane(at, f32x4.demote_f64x2_zero(result), 0);
  }
}

/** In place. Leave room for a multiple of 4 floats. */
export function takeSquareRoots(values: usize, count: i32): void {
  for (let at = values; at < values + (count << 2); at += 16) v128.store(at, f32x4.sqrt(v128.load(at)));
}
