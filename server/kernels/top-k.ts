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
  for (; beaten !== 0; beaten &= beaten - 1) pushToHeap(heaps, ctz(beaten), k, floatAt(scores, ctz(beaten)), id);
}

/** Replaces the lowest score of one query's heap. `score` must be higher. */
export function pushToHeap(heaps: usize, lane: i32, k: i32, score: f32, id: i32): void {
  const heap = heaps + LANE_BYTES + ((lane * k) << 2);
  replaceSmallest(heap, heap + k * LANE_BYTES, k, score, id);
  setFloat(heaps, lane, load<f32>(heap));
}

/** Sorts each query's heap, highest score first. */
export function sortHeaps(heaps: usize, k: i32): void {
  for (let lane = 0; lane < LANES; lane++) {
    const scores = heaps + LANE_BYTES + ((lane * k) << 2);
    const ids = scores + k * LANE_BYTES;
    for (let size = k - 1; size > 0; size--) {
      const lowest = load<f32>(scores);
      const id = load<i32>(ids);
      replaceSmallest(scores, ids, size, floatAt(scores, size), intAt(ids, size));
      setFloat(scores, size, lowest);
      setInt(ids, size, id);
    }
  }
}

/** Merges one target's 32 scores into its top `k`, which are kept in descending order. */
export function updateTargetBest(scores: usize, best: usize, k: i32): void {
  const worst = v128.load32_splat(best + ((k - 1) << 2));
  let better = 0;
  for (let lane = 0; lane < LANES; lane += 4) {
    better |= i32x4.bitmask(f32x4.gt(v128.load(scores + (lane << 2)), worst)) << lane;
  }
  for (; better !== 0; better &= better - 1) insertIfHigher(best, k, floatAt(scores, ctz(better)));
}

/** Inserts `score` into the descending scores `best`, unless all `k` are at least as high. */
export function insertIfHigher(best: usize, k: i32, score: f32): void {
  let position = k - 1;
  if (score <= floatAt(best, position)) return;
  for (; position > 0 && floatAt(best, position - 1) < score; position--)
    setFloat(best, position, floatAt(best, position - 1));
  setFloat(best, position, score);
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
