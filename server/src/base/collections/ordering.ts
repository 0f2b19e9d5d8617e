const DIGIT_BITS = 8;
const DIGIT_VALUES = 1 << DIGIT_BITS;

/** Up to this length, insertion sort is faster than the four passes of radix sort. */
const MAX_INSERTION_SORT_LENGTH = 48;

const counts = new Int32Array(4 * DIGIT_VALUES);
let [floats, keys, spare] = [new Float32Array(0), new Int32Array(0), new Int32Array(0)];

/** The indices of `scores`, highest score first; the lower index wins a tie. */
export function descendingOrder(scores: Float32Array): Int32Array {
  const order = range(scores.length);
  if (scores.length <= MAX_INSERTION_SORT_LENGTH) insertionSort(order, scores);
  else radixSort(order, scores);
  return order;
}

/** The first `k` indices of `descendingOrder`. Much faster when `k` is a small fraction of the scores. */
export function topIndices(scores: Float32Array, k: number): Int32Array {
  const stride = Math.floor(scores.length / (2 * k));
  if (stride < 2) return descendingOrder(scores).subarray(0, k);
  // Estimate from a sample a threshold that slightly more than `k` scores reach. If too few do, sort all the scores.
  const sample = new Float32Array(2 * k).map((_, i) => scores[i * stride]).sort();
  const threshold = sample[Math.max(0, 2 * k - Math.ceil((1.5 * k) / stride) - 4)];
  let kept = indicesWhere(scores, threshold, Infinity);
  if (kept.length < k) kept = range(scores.length);
  return gather(kept, descendingOrder(gather(scores, kept)).subarray(0, k));
}

/** `values[indices[0]], values[indices[1]], ...` */
export function gather<Values extends Int32Array | Float32Array>(values: Values, indices: Int32Array): Values {
  const picked = new (values.constructor as new (length: number) => Values)(indices.length);
  for (let i = 0; i < indices.length; i++) picked[i] = values[indices[i]];
  return picked;
}

/** The indices of the values from `lowest` to `highest`. */
export function indicesWhere(values: Float32Array, lowest: number, highest = lowest): Int32Array {
  const indices = new Int32Array(values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) if (values[i] >= lowest && values[i] <= highest) indices[count++] = i;
  return indices.subarray(0, count);
}

/** `0, 1, ..., length - 1` */
export function range(length: number): Int32Array {
  const indices = new Int32Array(length);
  for (let i = 0; i < length; i++) indices[i] = i;
  return indices;
}

function insertionSort(order: Int32Array, scores: Float32Array): void {
  for (let next = 1; next < order.length; next++) {
    let position = next;
    for (; position > 0 && scores[order[position - 1]] < scores[next]; position--)
      order[position] = order[position - 1];
    order[position] = next;
  }
}

/** A stable radix sort on the bytes of the floats. It is several times faster than a comparison sort. */
function radixSort(order: Int32Array, scores: Float32Array): void {
  const { length } = scores;
  if (keys.length < length) {
    floats = new Float32Array(2 * length);
    [keys, spare] = [new Int32Array(floats.buffer), new Int32Array(2 * length)];
  }
  floats.set(scores);
  countDigits(keys, length);
  for (let digit = 0; digit < 4; digit++) {
    if (digit % 2 === 0) distribute(order, spare, keys, length, digit);
    else distribute(spare, order, keys, length, digit);
  }
}

/** Converts float bits in place to keys that sort in the reverse order of the floats, and counts each digit value. */
function countDigits(bits: Int32Array, length: number): void {
  counts.fill(0);
  for (let i = 0; i < length; i++) {
    // -0 gets the same key as 0.
    const key = (bits[i] = bits[i] < 0 && bits[i] << 1 !== 0 ? bits[i] : ~bits[i] & 0x7fffffff);
    counts[key & 0xff]++;
    counts[DIGIT_VALUES + ((key >>> 8) & 0xff)]++;
    counts[2 * DIGIT_VALUES + ((key >>> 16) & 0xff)]++;
    counts[3 * DIGIT_VALUES + (key >>> 24)]++;
  }
}

function distribute(from: Int32Array, to: Int32Array, sortKeys: Int32Array, length: number, digit: number): void {
  const offset = digit * DIGIT_VALUES;
  for (let value = offset, total = 0; value < offset + DIGIT_VALUES; value++) {
    const count = counts[value];
    counts[value] = total;
    total += count;
  }
  for (let i = 0; i < length; i++)
    to[counts[offset + ((sortKeys[from[i]] >>> (digit * DIGIT_BITS)) & 0xff)]++] = from[i];
}
