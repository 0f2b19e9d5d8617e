import { createWorkspace, roundUp } from '../../../../base/kernels/workspace';

/** Each step multiplies the small singular values by 1.5, so this many steps raise even 0.0001 to 1. */
const ORTHOGONALIZING_STEPS = 28;

/** Row-major. */
export interface DenseMatrix {
  readonly height: number;
  readonly width: number;
  readonly values: Float32Array;
}

export function multiplyDense(left: DenseMatrix, right: DenseMatrix): DenseMatrix {
  const { height } = left;
  const { width } = right;
  const padded = roundUp(width, 16);
  const { kernels, a, b, product } = createWorkspace({
    a: [Float32Array, left.values.length],
    b: [Float32Array, right.height * padded],
    product: [Float32Array, height * padded],
  });
  a.set(left.values);
  for (let row = 0; row < right.height; row++) b.set(rowOf(right, row), row * padded);
  kernels.multiplyDense(a.byteOffset, left.width, 1, b.byteOffset, product.byteOffset, height, left.width, padded);
  const values = new Float32Array(height * width);
  for (let row = 0; row < height; row++) values.set(product.subarray(row * padded, row * padded + width), row * width);
  return { height, width, values };
}

export function transposeDense({ height, width, values }: DenseMatrix): DenseMatrix {
  const result = new Float32Array(values.length);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) result[column * height + row] = values[row * width + column];
  }
  return { height: width, width: height, values: result };
}

/** U Vᵀ of the singular value decomposition. Uses Newton-Schulz iteration, which needs only matrix products. */
export function nearestOrthogonal(matrix: DenseMatrix): DenseMatrix {
  const norm = normOf(matrix.values) || 1;
  const current = { ...matrix, values: matrix.values.map((value) => value / norm) };
  for (let step = 0; step < ORTHOGONALIZING_STEPS; step++) {
    const cubed = multiplyDense(current, multiplyDense(transposeDense(current), current)).values;
    for (let i = 0; i < cubed.length; i++) current.values[i] = 1.5 * current.values[i] - 0.5 * cubed[i];
  }
  return current;
}

export function rowOf({ width, values }: DenseMatrix, row: number): Float32Array {
  return values.subarray(row * width, (row + 1) * width);
}

export function rowsOf(matrix: DenseMatrix, rows: readonly number[]): DenseMatrix {
  const values = new Float32Array(rows.length * matrix.width);
  rows.forEach((row, i) => values.set(rowOf(matrix, row), i * matrix.width));
  return { height: rows.length, width: matrix.width, values };
}

export function normOf(vector: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) sum += vector[i] * vector[i];
  return Math.sqrt(sum);
}
