/** Enough values to place a quantile well. */
const SAMPLES_PER_BIN = 100;

/**
 * Ascending thresholds that split a column into at most `binCount` bins of about equal size. A very common value, often
 * 0, takes only one bin.
 */
export function chooseThresholds(column: Float32Array, binCount: number): Float32Array {
  const size = Math.min(column.length, SAMPLES_PER_BIN * binCount);
  const sample = new Float32Array(size);
  // Step by the golden ratio, because a fixed stride could coincide with the size of the sets.
  for (let i = 0; i < size; i++) {
    sample[i] = column[size === column.length ? i : Math.floor(((i * 0.6180339887498949) % 1) * column.length)];
  }
  sample.sort();

  const values: number[] = [];
  const weights: number[] = [];
  for (let first = 0, end = 1; first < size; first = end++) {
    while (end < size && sample[end] === sample[first]) end++;
    values.push(sample[first]);
    weights.push(Math.min(end - first, size / binCount));
  }
  const binWeight = weights.reduce((sum, weight) => sum + weight, 0) / binCount;

  const thresholds: number[] = [];
  for (let i = 0, filled = 0; i + 1 < values.length && thresholds.length + 1 < binCount; i++) {
    filled += weights[i];
    if (filled < binWeight && weights[i + 1] < binWeight && values.length > binCount) continue;
    const halfway = Math.fround((values[i] + values[i + 1]) / 2);
    thresholds.push(halfway < values[i + 1] ? halfway : values[i]);
    filled = 0;
  }
  return Float32Array.from(thresholds);
}
