import { floatAt, intAt, setFloat, setInt } from './arrays';

/** How many queries a search compares at once. Their scores fill eight SIMD registers. */
export const LANES = 32;
export const LANE_BYTES = LANES * 4;

/**
 * Offers one target's scores to the queries. `heaps` holds the score that each query's next must beat, then for each
 * query a min-heap of `k` scores, and then their ids.
 */
export function offerToQueries(scores: usize, id: i32, heaps: usize, k: i32): void {
  let beaten = 0;
  for (let lane = 0; lane < LANES; lane += 4) {
    beaten |= i32x4.bitmask(f32x4.gt(v128.load(scores + (lane << 2)), v128.load(heaps + (lane << 2)))) << lane;
  }
  for (; beaten !== 0; beaten &= beaten - 1) {
    const lane = ctz(beaten);
    const heap = heaps + LANE_BYTES + ((lane * k) << 2);
    replaceSmallest(heap, heap + k * LANE_BYTES, k, floatAt(scores, lane), id);
    setFloat(heaps, lane, load<f32>(heap));
  }
}

/** Offers one target's scores to its own `k` best, which are kept in falling order. */
export function offerToTarget(scores: usize, best: usize, k: i32): void {
  const worst = v128.load32_splat(best + ((k - 1) << 2));
  let better = 0;
  for (let lane = 0; lane < LANES; lane += 4) {
    better |= i32x4.bitmask(f32x4.gt(v128.load(scores + (lane << 2)), worst)) << lane;
  }
  for (; better !== 0; better &= better - 1) {
    const score = floatAt(scores, ctz(better));
    let place = k - 1;
    if (score <= floatAt(best, place)) continue;
    for (; place > 0 && floatAt(best, place - 1) < score; place--) setFloat(best, place, floatAt(best, place - 1));
    setFloat(best, place, score);
  }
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
