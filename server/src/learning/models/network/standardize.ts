const ROWS_IN_CACHE = 256;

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

/** The rows, standardised and in the layout that `Network` expects. */
export function standardizedRows(
  columns: readonly Float32Array[],
  { means, scales }: Standardization,
  rowCount: number,
): Float32Array {
  const rowLength = columns.length + 1;
  const inputs = new Float32Array(rowCount * rowLength);
  for (let row = 1; row <= rowCount; row++) inputs[row * rowLength - 1] = 1;
  for (let first = 0; first < rowCount; first += ROWS_IN_CACHE) {
    const end = Math.min(first + ROWS_IN_CACHE, rowCount);
    for (let feature = 0; feature < columns.length; feature++) {
      const [column, mean, scale] = [columns[feature], means[feature], scales[feature]];
      for (let row = first; row < end; row++) inputs[row * rowLength + feature] = (column[row] - mean) * scale;
    }
  }
  return inputs;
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
