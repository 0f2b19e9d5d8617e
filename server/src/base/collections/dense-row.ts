import type { SparseMatrix } from './sparse-matrix';

/** One row of a sparse matrix at a time, as an array that can be indexed by column. */
export class DenseRow {
  private readonly dense: Float32Array;
  private row = -1;

  /** `value` replaces the matrix's own values, for a matrix that shares its cells. */
  constructor(
    private readonly matrix: SparseMatrix,
    private readonly value = matrix.value,
  ) {
    this.dense = new Float32Array(matrix.columnCount);
  }

  /** The next call overwrites the result. */
  load(row: number): Float32Array {
    const { dense, value, row: previous } = this;
    if (row === previous) return dense;
    const { start, column } = this.matrix;
    if (previous >= 0) for (let cell = start[previous]; cell < start[previous + 1]; cell++) dense[column[cell]] = 0;
    for (let cell = start[row]; cell < start[row + 1]; cell++) dense[column[cell]] = value[cell];
    this.row = row;
    return dense;
  }
}
