import { floatAt, intAt, setFloat, setInt } from './arrays';

/** How many queries a search compares at once. Their scores fill eight SIMD registers. */
export const LANES = 32;
export const LANE_BYTES = LANES * 4;

/**
 * Adds one target to the top `k` of each query where it scores high enough. `heaps` holds each query's lowest kept
 * score, then a min-heap of `k` scores for each query, and then the ids for those scores.
 */
export function updateQueryHeaps(scores: usize, id: i32, heaps: usize, k: i32): void {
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

/** Merges one target's 32 scores into its top `k`, which are kept in descending order. */
export function updateTargetBest(scores: usize, best: usize, k: i32): void {
  const worst = v128.load32_splat(best + ((k - 1) << 2));
  let better = 0;
  for (let lane = 0; lane < LANES; lane += 4) {
    better |= i32x4.bitmask(f32x4.gt(v128.load(scores + (lane << 2)), worst)) << lane;
  }
  for (; better !== 0; better &= better - 1) {
    const score = floatAt(scores, ctz(better));
    let position = k - 1;
    if (score <= floatAt(best, position)) continue;
    for (; position > 0 && floatAt(best, position - 1) < score; position--)
      setFloat(best, position, floatAt(best, position - 1));
    setFloat(best, position, score);
  }
}

function replaceSmallest(scores: usize, ids: usize, size: i32, score: f32, id: i32): void {
  let position = 0;
  for (let child = 1; child < size; child = 2 * position + 1) {
    if (child + 1 < size) child += i32(floatAt(scores, child + 1) < floatAt(scores, child));
    if (floatAt(scores, child) >= score) break;
    setFloat(scores, position, floatAt(scores, child));
    setInt(ids, position, intAt(ids, child));
    position = child;
  }
  setFloat(scores, position, score);
  setInt(ids, position, id);
}
