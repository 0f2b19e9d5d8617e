import { endianness } from 'node:os';

const [LOW, HIGH] = endianness() === 'LE' ? [0, 1] : [1, 0];
const float = new Float32Array(1);
const floatBits = new Int32Array(float.buffer);
let keys = new BigUint64Array(0);
let keyHalves = new Uint32Array(0);

/** The indices of `scores`, highest score first; the lower index wins a tie. */
export function descendingOrder(scores: Float32Array): Int32Array {
  const { length } = scores;
  if (keys.length < length) {
    keys = new BigUint64Array(2 * length);
    keyHalves = new Uint32Array(keys.buffer);
  }
  // Score and index packed in one integer sort natively, several times faster than with a comparator.
  for (let i = 0; i < length; i++) {
    float[0] = scores[i] + 0; // -0 becomes 0
    const bits = floatBits[0];
    keyHalves[2 * i + HIGH] = bits < 0 ? bits : bits ^ 0x7fffffff;
    keyHalves[2 * i + LOW] = i;
  }
  keys.subarray(0, length).sort();
  const order = new Int32Array(length);
  for (let i = 0; i < length; i++) order[i] = keyHalves[2 * i + LOW];
  return order;
}

/** The first `k` of `descendingOrder`, among the scores above `floor`. Much faster where `k` is a small share. */
export function topIndices(scores: Float32Array, k: number, floor = -Infinity): Int32Array {
  // Collects what beats the threshold, and raises it to the k-th best whenever the buffer fills.
  const capacity = Math.min(2 * k, scores.length);
  let kept: Int32Array = new Int32Array(capacity);
  let count = 0;
  let threshold = floor;
  for (let i = 0; i < scores.length; i++) {
    if (!(scores[i] > threshold)) continue;
    if (count === capacity) {
      kept = sortedByScore(kept, scores);
      count = k;
      threshold = scores[kept[k - 1]];
    }
    kept[count++] = i;
  }
  return sortedByScore(kept.subarray(0, count), scores).subarray(0, k);
}

/** Calls `visit` with each index of `order` and its rank from 1. Equal scores share their middle rank. */
export function forEachRank(
  order: Int32Array,
  scores: Float32Array,
  visit: (index: number, rank: number) => void,
): void {
  for (let first = 0, end = 1; first < order.length; first = end++) {
    while (end < order.length && scores[order[end]] === scores[order[first]]) end++;
    for (let i = first; i < end; i++) visit(order[i], (first + end + 1) / 2);
  }
}

/** `values[indices[0]], values[indices[1]], ...` */
export function gather<Values extends Int32Array | Float32Array>(values: Values, indices: Int32Array): Values {
  const picked = new (values.constructor as new (length: number) => Values)(indices.length);
  for (let i = 0; i < indices.length; i++) picked[i] = values[indices[i]];
  return picked;
}

export function indicesWhere(values: Float32Array, wanted: number): Int32Array {
  const indices = new Int32Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) if (values[i] === wanted) indices[count++] = i;
  return indices.subarray(0, count);
}

/** `0, 1, ..., length - 1` */
export function range(length: number): Int32Array {
  const indices = new Int32Array(length);
  for (let i = 0; i < length; i++) indices[i] = i;
  return indices;
}

function sortedByScore(indices: Int32Array, scores: Float32Array): Int32Array {
  return gather(indices, descendingOrder(gather(scores, indices)));
}
