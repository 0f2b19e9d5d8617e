import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import { indicesOfNames, type FeatureMatrix } from './feature-matrix';

/** Reads one candidate's non-zero features at a time into two arrays, which the next read overwrites. */
export interface RowReader {
  readonly index: Int32Array;
  readonly value: Float64Array;
  /** Returns how many features it read. */
  read(row: number): number;
}

/** Numbers the features by their index in `names`, and skips any others. */
export function readRows(features: FeatureMatrix, names: readonly string[]): RowReader {
  const indices = indicesOfNames(names, features.names);
  // Size the buffers by the longest row, not by `names`: a stream has many names and creates a reader for each set.
  const longest = 'rows' in features ? longestRowOf(features.rows) : indices.length;
  const [index, value] = [new Int32Array(longest), new Float64Array(longest)];
  if ('rows' in features) {
    const { start, column, value: cells } = features.rows;
    const read = (row: number): number => {
      let count = 0;
      for (let cell = start[row]; cell < start[row + 1]; cell++) {
        if (indices[column[cell]] < 0) continue;
        index[count] = indices[column[cell]];
        value[count++] = cells[cell];
      }
      return count;
    };
    return { index, value, read };
  }

  const columns = features.columns.filter((_, feature) => indices[feature] >= 0);
  const known = indices.filter((each) => each >= 0);
  const read = (row: number): number => {
    let count = 0;
    for (let feature = 0; feature < columns.length; feature++) {
      const cell = columns[feature][row];
      index[count] = known[feature];
      value[count] = cell;
      count += Number(cell !== 0);
    }
    return count;
  };
  return { index, value, read };
}

/** Sets each score to `intercept` plus the row's dot product with `weights`. */
export function scoreRows(rows: RowReader, weights: Float64Array, intercept: number, scores: Float64Array): void {
  const { index, value } = rows;
  for (let row = 0; row < scores.length; row++) {
    let score = intercept;
    for (let i = 0, count = rows.read(row); i < count; i++) score += weights[index[i]] * value[i];
    scores[row] = score;
  }
}

/** Each feature's root mean square, or 1 for a feature that is always 0. */
export function featureScales(rows: RowReader, rowCount: number, featureCount: number): Float64Array {
  const { index, value } = rows;
  const squares = new Float64Array(featureCount);
  for (let row = 0; row < rowCount; row++) {
    for (let i = 0, count = rows.read(row); i < count; i++) squares[index[i]] += value[i] * value[i];
  }
  return squares.map((sum) => Math.sqrt(sum / rowCount) || 1);
}

/** One candidate's value for each of `names`. */
export function denseRow(features: FeatureMatrix, names: readonly string[], row: number): Float32Array {
  const rows = readRows(features, names);
  const values = new Float32Array(names.length);
  for (let i = 0, count = rows.read(row); i < count; i++) values[rows.index[i]] = rows.value[i];
  return values;
}

function longestRowOf({ start }: SparseMatrix): number {
  return start.reduce((longest, end, row) => Math.max(longest, row > 0 ? end - start[row - 1] : 0), 0);
}
