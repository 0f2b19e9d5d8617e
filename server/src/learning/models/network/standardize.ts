/** Shifts and scales each feature to mean 0 and variance 1, so that one step size suits all weights. */
export interface Standardization {
  readonly means: readonly number[];
  readonly scales: readonly number[];
}

export function standardizationOf(columns: readonly Float32Array[]): Standardization {
  const means = columns.map(meanOf);
  const deviations = columns.map((column, feature) => deviationOf(column, means[feature]));
  return { means, scales: deviations.map((deviation) => (deviation > 1e-12 ? 1 / deviation : 0)) };
}

/** Writes the rows from `first` up to `end` into `inputs`, standardised and in the layout that `Network` expects. */
export function writeInputs(
  columns: readonly Float32Array[],
  { means, scales }: Standardization,
  [first, end]: readonly [number, number],
  inputs: Float32Array,
): void {
  const rowLength = columns.length + 1;
  columns.forEach((column, feature) => {
    const [mean, scale] = [means[feature], scales[feature]];
    for (let row = first, at = feature; row < end; row++, at += rowLength) inputs[at] = (column[row] - mean) * scale;
  });
  for (let row = 1; row <= end - first; row++) inputs[row * rowLength - 1] = 1;
}

function meanOf(column: Float32Array): number {
  let sum = 0;
  for (let row = 0; row < column.length; row++) sum += column[row];
  return sum / (column.length || 1);
}

function deviationOf(column: Float32Array, mean: number): number {
  let sum = 0;
  for (let row = 0; row < column.length; row++) sum += (column[row] - mean) * (column[row] - mean);
  return Math.sqrt(sum / column.length);
}
