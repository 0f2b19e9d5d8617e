/** Below this, an exponential is not a normal double. */
const LOWEST_EXPONENT: f64 = -708;
/** Adding 1.5 × 2⁵² rounds a double to an integer, which is then in its lowest bits. */
const ROUNDER: f64 = 6755399441055744;
const LN2_HIGH: f64 = 0.6931471803691238;
const LN2_LOW: f64 = 1.9082149292705877e-10;

/** Replaces each double, which is at most 0, by its exponential. Works in pairs, so leave room for an even count. */
export function exponentiate(values: usize, count: i32): void {
  const lowest = f64x2.splat(LOWEST_EXPONENT);
  const rounder = f64x2.splat(ROUNDER);
  const one = f64x2.splat(1);
  for (let at = values; at < values + (count << 3); at += 16) {
    // e^x = 2^n × e^r, where |r| ≤ ln(2) / 2.
    const x = v128.load(at);
    const shifted = f64x2.add(f64x2.mul(x, f64x2.splat(Math.LOG2E)), rounder);
    const n = f64x2.sub(shifted, rounder);
    const r = f64x2.sub(f64x2.sub(x, f64x2.mul(n, f64x2.splat(LN2_HIGH))), f64x2.mul(n, f64x2.splat(LN2_LOW)));
    // The Padé approximant of order 5, which is right to about 15 digits in that range.
    const square = f64x2.mul(r, r);
    const even = f64x2.add(
      f64x2.mul(f64x2.add(f64x2.mul(square, f64x2.splat(30)), f64x2.splat(3360)), square),
      f64x2.splat(30240),
    );
    const odd = f64x2.mul(r, f64x2.add(f64x2.mul(f64x2.add(square, f64x2.splat(420)), square), f64x2.splat(15120)));
    const power = i64x2.add(i64x2.shl(shifted, 52), one);
    const result = f64x2.mul(power, f64x2.div(f64x2.add(even, odd), f64x2.sub(even, odd)));
    v128.store(at, v128.andnot(result, f64x2.lt(x, lowest)));
  }
}

/**
 * A row's logistic loss is max(0, -margin) + log(1 + odds), where odds = exp(-|margin|). Writes its derivatives, replaces
 * each score by its odds, and returns the weighted sum of the first terms. `labels` and `weights` are floats, and the
 * other arrays are doubles. All have room for an even count.
 */
export function logisticLoss(
  labels: usize,
  weights: usize,
  scores: usize,
  slopes: usize,
  curvatures: usize,
  count: i32,
): f64 {
  const size = usize(count << 3);
  for (let at: usize = 0; at < size; at += 16) {
    v128.store(curvatures + at, f64x2.neg(f64x2.abs(v128.load(scores + at))));
  }
  exponentiate(curvatures, count);

  if (count & 1) {
    store<f32>(weights + (count << 2), 0);
    store<f64>(scores + size, 0);
    store<f64>(curvatures + size, 0);
  }
  const zero = f64x2.splat(0);
  const one = f64x2.splat(1);
  let total = zero;
  for (let at: usize = 0; at < size; at += 16) {
    const label = f64x2.promote_low_f32x4(v128.load64_zero(labels + (at >> 1)));
    const weight = f64x2.promote_low_f32x4(v128.load64_zero(weights + (at >> 1)));
    const margin = f64x2.mul(label, v128.load(scores + at));
    const odds = v128.load(curvatures + at);
    const likelier = f64x2.div(one, f64x2.add(one, odds));
    const rarer = f64x2.mul(odds, likelier);
    const error = v128.bitselect(rarer, likelier, f64x2.gt(margin, zero));
    v128.store(slopes + at, f64x2.neg(f64x2.mul(f64x2.mul(label, weight), error)));
    v128.store(curvatures + at, f64x2.mul(f64x2.mul(weight, rarer), likelier));
    v128.store(scores + at, odds);
    total = f64x2.sub(total, f64x2.mul(weight, f64x2.pmin(margin, zero)));
  }
  return f64x2.extract_lane(total, 0) + f64x2.extract_lane(total, 1);
}
