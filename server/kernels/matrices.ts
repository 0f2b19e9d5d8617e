/**
 * Sets the row-major `product` to `left` times `right`. `left` may have any strides, so it can be a transpose. `width`
 * is a multiple of 16.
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
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column += 16) {
      const sums = product + ((row * width + column) << 2);
      multiplyStrip(left + ((row * rowStride) << 2), innerStride, right + (column << 2), width, inner, sums);
    }
  }
}

/** Writes the lower triangle of the Gram matrix MᵀM to `product`. M is the first `size` columns of `matrix`. */
export function lowerGram(matrix: usize, product: usize, size: i32, height: i32, width: i32): void {
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column += 16) {
      const sums = product + ((row * width + column) << 2);
      multiplyStrip(matrix + (row << 2), width, matrix + (column << 2), width, height, sums);
    }
  }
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
