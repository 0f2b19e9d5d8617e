import { Growable } from './growable';

/** Compressed sparse rows: row `r` holds the cells from `start[r]` up to `start[r + 1]`. */
export interface SparseMatrix {
  readonly columnCount: number;
  readonly start: Uint32Array;
  readonly column: Int32Array;
  readonly value: Float32Array;
}

export function rowCountOf(matrix: { readonly start: Uint32Array }): number {
  return matrix.start.length - 1;
}

/** Builds a matrix row by row. Values added to the same cell are summed, and a new column widens the matrix. */
export class SparseBuilder {
  private readonly start = new Growable(Uint32Array);
  private column = new Int32Array(1024);
  private value = new Float32Array(1024);
  private cellCount = 0;
  private sums: Float64Array;
  private isTouched: Uint8Array;
  private touched: Int32Array;
  private touchedCount = 0;

  constructor(private columnCount: number) {
    this.sums = new Float64Array(columnCount);
    this.isTouched = new Uint8Array(columnCount);
    this.touched = new Int32Array(columnCount);
    this.start.push(0);
  }

  add(column: number, value: number): void {
    if (column >= this.columnCount) this.widen(column + 1);
    if (this.isTouched[column] === 0) {
      this.isTouched[column] = 1;
      this.touched[this.touchedCount++] = column;
    }
    this.sums[column] += value;
  }

  endRow(): void {
    const { touched, touchedCount, sums, isTouched, cellCount } = this;
    if (cellCount + touchedCount > this.column.length) this.reserve(2 * (cellCount + touchedCount));
    const { column, value } = this;
    for (let i = 0; i < touchedCount; i++) {
      const index = (column[cellCount + i] = touched[i]);
      value[cellCount + i] = sums[index];
      sums[index] = 0;
      isTouched[index] = 0;
    }
    this.touchedCount = 0;
    this.start.push((this.cellCount += touchedCount));
  }

  build(): SparseMatrix {
    const { columnCount, column, value, cellCount } = this;
    return {
      columnCount,
      start: this.start.toArray(),
      column: column.slice(0, cellCount),
      value: value.slice(0, cellCount),
    };
  }

  private reserve(capacity: number): void {
    const { column, value } = this;
    (this.column = new Int32Array(capacity)).set(column);
    (this.value = new Float32Array(capacity)).set(value);
  }

  private widen(columnCount: number): void {
    this.columnCount = columnCount;
    if (columnCount <= this.sums.length) return;
    const { sums, isTouched, touched } = this;
    (this.sums = new Float64Array(2 * columnCount)).set(sums);
    (this.isTouched = new Uint8Array(2 * columnCount)).set(isTouched);
    (this.touched = new Int32Array(2 * columnCount)).set(touched);
  }
}

/** The transpose. Each of its rows lists its columns in ascending order. */
export function transpose(matrix: SparseMatrix): SparseMatrix {
  const start = new Uint32Array(matrix.columnCount + 1);
  for (let cell = 0; cell < matrix.column.length; cell++) start[matrix.column[cell] + 1]++;
  for (let row = 0; row < matrix.columnCount; row++) start[row + 1] += start[row];

  const next = start.slice();
  const column = new Int32Array(matrix.column.length);
  const value = new Float32Array(matrix.column.length);
  const rowCount = rowCountOf(matrix);
  for (let row = 0; row < rowCount; row++) {
    for (let cell = matrix.start[row]; cell < matrix.start[row + 1]; cell++) {
      const target = next[matrix.column[cell]]++;
      column[target] = row;
      value[target] = matrix.value[cell];
    }
  }
  return { columnCount: rowCount, start, column, value };
}

export function multiply(left: SparseMatrix, right: SparseMatrix): SparseMatrix {
  const product = new SparseBuilder(right.columnCount);
  for (let row = 0; row < rowCountOf(left); row++) {
    for (let cell = left.start[row]; cell < left.start[row + 1]; cell++) {
      const inner = left.column[cell];
      for (let other = right.start[inner]; other < right.start[inner + 1]; other++) {
        product.add(right.column[other], left.value[cell] * right.value[other]);
      }
    }
    product.endRow();
  }
  return product.build();
}

/** A matrix with a 1 at `(i, columns[i])`; a row is empty where that is -1. Multiplying by it regroups or selects. */
export function indicator(columns: ArrayLike<number>, columnCount: number): SparseMatrix {
  const start = new Uint32Array(columns.length + 1);
  const column = new Int32Array(columns.length);
  for (let row = 0; row < columns.length; row++) {
    column[start[row]] = columns[row];
    start[row + 1] = start[row] + Number(columns[row] >= 0);
  }
  const count = start[columns.length];
  return { columnCount, start, column: column.subarray(0, count), value: new Float32Array(count).fill(1) };
}

/** The same cells with new values. */
export function mapCells(
  matrix: SparseMatrix,
  change: (value: number, row: number, column: number) => number,
): SparseMatrix {
  const value = new Float32Array(matrix.value.length);
  for (let row = 0; row < rowCountOf(matrix); row++) {
    for (let cell = matrix.start[row]; cell < matrix.start[row + 1]; cell++) {
      value[cell] = change(matrix.value[cell], row, matrix.column[cell]);
    }
  }
  return { ...matrix, value };
}

export function rowSums(matrix: SparseMatrix): Float64Array {
  const sums = new Float64Array(rowCountOf(matrix));
  for (let row = 0; row < sums.length; row++) {
    for (let cell = matrix.start[row]; cell < matrix.start[row + 1]; cell++) sums[row] += matrix.value[cell];
  }
  return sums;
}

export function columnSums(matrix: SparseMatrix): Float64Array {
  const sums = new Float64Array(matrix.columnCount);
  for (let cell = 0; cell < matrix.column.length; cell++) sums[matrix.column[cell]] += matrix.value[cell];
  return sums;
}

/** Each row scaled to length 1, so that dot products are cosines. */
export function unitRows(matrix: SparseMatrix): SparseMatrix {
  const { start } = matrix;
  const value = matrix.value.slice();
  for (let row = 0; row < rowCountOf(matrix); row++) {
    let squares = 0;
    for (let cell = start[row]; cell < start[row + 1]; cell++) squares += value[cell] * value[cell];
    const scale = 1 / (Math.sqrt(squares) || 1);
    for (let cell = start[row]; cell < start[row + 1]; cell++) value[cell] *= scale;
  }
  return { ...matrix, value };
}

/** Concatenates the rows of the parts, in order. */
export function stackRows(parts: readonly SparseMatrix[], columnCount: number): SparseMatrix {
  const start = new Uint32Array(parts.reduce((sum, part) => sum + rowCountOf(part), 1));
  const cellCount = parts.reduce((sum, part) => sum + part.column.length, 0);
  const [column, value] = [new Int32Array(cellCount), new Float32Array(cellCount)];
  let row = 0;
  for (const part of parts) {
    const first = start[row];
    column.set(part.column, first);
    value.set(part.value, first);
    for (let i = 1; i < part.start.length; i++) start[++row] = first + part.start[i];
  }
  return { columnCount, start, column, value };
}

export function withoutZeros(matrix: SparseMatrix): SparseMatrix {
  const start = new Uint32Array(matrix.start.length);
  const [column, value] = [matrix.column.slice(), matrix.value.slice()];
  let count = 0;
  for (let row = 0; row < rowCountOf(matrix); row++) {
    for (let cell = matrix.start[row]; cell < matrix.start[row + 1]; cell++) {
      column[count] = column[cell];
      value[count] = value[cell];
      count += Number(value[cell] !== 0);
    }
    start[row + 1] = count;
  }
  return { ...matrix, start, column: column.subarray(0, count), value: value.subarray(0, count) };
}

/** The `k` highest cells of each row, best first; the earlier cell wins a tie. It sorts by insertion, so `k` should be small. */
export function bestOfRows(matrix: SparseMatrix, k: number): SparseMatrix {
  const start = new Uint32Array(matrix.start.length);
  for (let row = 1; row < start.length; row++)
    start[row] = start[row - 1] + Math.min(k, matrix.start[row] - matrix.start[row - 1]);
  const [column, value] = [new Int32Array(start[start.length - 1]), new Float32Array(start[start.length - 1])];
  const { column: columns, value: values } = matrix;
  for (let row = 0; row + 1 < start.length; row++) {
    const first = start[row] | 0;
    const last = (start[row + 1] - 1) | 0;
    for (let cell = matrix.start[row] | 0, end = matrix.start[row + 1] | 0, next = first; cell < end; cell++) {
      const score = values[cell];
      if (next > last && !(score > value[last])) continue;
      let at = next > last ? last : next++;
      for (; at > first && value[at - 1] < score; at--) {
        value[at] = value[at - 1];
        column[at] = column[at - 1];
      }
      value[at] = score;
      column[at] = columns[cell];
    }
  }
  return { columnCount: matrix.columnCount, start, column, value };
}

/** The first `count` rows, without a copy. */
export function firstRows({ columnCount, start, column, value }: SparseMatrix, count: number): SparseMatrix {
  return {
    columnCount,
    start: start.subarray(0, count + 1),
    column: column.subarray(0, start[count]),
    value: value.subarray(0, start[count]),
  };
}
