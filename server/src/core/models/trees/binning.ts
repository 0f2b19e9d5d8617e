/** Enough values to place a few hundred quantiles well. */
const SAMPLE_SIZE = 20_000;

/**
 * Rising thresholds that cut a column into at most `binCount` bins of about equal size. A value that is very common, as
 * 0 often is, takes one bin and leaves the others to the rest.
 */
export function chooseThresholds(column: Float32Array, binCount: number): Float32Array {
  const size = Math.min(column.length, SAMPLE_SIZE);
  const sample = new Float32Array(size);
  // Steps of the golden ratio, because a fixed stride could fall in with the size of the sets.
  for (let i = 0; i < size; i++) {
    sample[i] = column[size === column.length ? i : Math.floor(((i * 0.6180339887498949) % 1) * column.length)];
  }
  sample.sort();

  const runs: { value: number; size: number }[] = [];
  for (const value of sample) {
    const last = runs.at(-1);
    if (last?.value === value) last.size++;
    else runs.push({ value, size: 1 });
  }
  const weightOf = (run: { size: number }): number => Math.min(run.size, size / binCount);
  const binWeight = runs.reduce((sum, run) => sum + weightOf(run), 0) / binCount;

  const thresholds: number[] = [];
  for (let i = 0, filled = 0; i + 1 < runs.length && thresholds.length + 1 < binCount; i++) {
    filled += weightOf(runs[i]);
    if (filled < binWeight && weightOf(runs[i + 1]) < binWeight && runs.length > binCount) continue;
    const halfway = Math.fround((runs[i].value + runs[i + 1].value) / 2);
    thresholds.push(halfway < runs[i + 1].value ? halfway : runs[i].value);
    filled = 0;
  }
  return Float32Array.from(thresholds);
}

/** Writes, at every `stride`-th place of `bins`, how many thresholds lie below the column's value. */
export function assignBins(column: Float32Array, thresholds: Float32Array, bins: Uint8Array, stride: number): void {
  // Padded to a power of two, the search takes a fixed number of steps and needs no branch.
  const padded = new Float32Array(2 ** Math.ceil(Math.log2(thresholds.length + 1))).fill(Infinity);
  padded.set(thresholds);
  for (let row = 0; row < column.length; row++) {
    let bin = 0;
    for (let step = padded.length >> 1; step > 0; step >>= 1)
      bin += step & -Number(column[row] > padded[bin + step - 1]);
    bins[row * stride] = bin;
  }
}
