import { createWorkspace, roundUp } from '../../../base/kernels/workspace';
import type { RowReader } from '../../data/row-reader';
import { rowCountOfProblem, type Design, type LinearProblem } from './linear-problem';

/** The kernels sum this many rows in single precision. Those partial sums are then added in double precision. */
const ROWS_PER_CHUNK = 256;

/**
 * The design matrix in dense form, for the SIMD kernels. Each column is centred, so that single precision is enough.
 * The centre is the column's mean, or each set's first row if only differences within a set matter.
 */
export class DenseDesign implements Design {
  /** The value subtracted from each column. The intercept must be corrected for it. */
  readonly means: Float64Array;
  private readonly size: number;
  private readonly width: number;
  private readonly memory;

  constructor(private readonly problem: LinearProblem) {
    const { featureCount, objective } = problem;
    const start = groupsOf(problem);
    const rowCount = rowCountOfProblem(problem);
    const size = (this.size = featureCount + 1);
    const width = (this.width = roundUp(size, 4));
    this.memory = createWorkspace({
      matrix: [Float32Array, rowCount * width],
      rowBuffer: [Float32Array, rowCount],
      roots: [Float32Array, rowCount],
      vector: [Float32Array, width],
      origin: [Float32Array, width],
      chunk: [Float32Array, ROWS_PER_CHUNK * width + 4],
      product: [Float32Array, width * (width + 4)],
    });
    const { matrix, roots, vector } = this.memory;
    copyRows(problem, matrix, width);

    this.means = new Float64Array(size);
    if (!objective.comparesWithinSets) {
      this.means.set(this.multiplyTransposed(new Float64Array(rowCount).fill(1 / rowCount)).subarray(0, featureCount));
      vector.set(this.means);
      this.means.set(vector.subarray(0, size));
    }
    roots.fill(1);
    for (let set = 0; set + 1 < start.length; set++) {
      if (objective.comparesWithinSets) vector.set(matrix.subarray(start[set] * width, start[set] * width + size));
      this.scaleInto(this.addressOf(start[set]), vector, start[set], start[set + 1]);
    }
  }

  static bytesFor(problem: LinearProblem): number {
    return 4 * rowCountOfProblem(problem) * roundUp(problem.featureCount + 1, 4);
  }

  multiply(weights: Float64Array, scores: Float64Array): void {
    const { kernels, matrix, vector, rowBuffer } = this.memory;
    vector.set(weights);
    kernels.multiplyVector(matrix.byteOffset, vector.byteOffset, rowBuffer.byteOffset, scores.length, this.width);
    scores.set(rowBuffer);
  }

  multiplyTransposed(rowValues: Float64Array): Float64Array {
    const sums = new Float64Array(this.size);
    this.memory.rowBuffer.set(rowValues);
    for (let first = 0; first < rowValues.length; first += ROWS_PER_CHUNK) {
      const part = this.weightedSum(first, Math.min(first + ROWS_PER_CHUNK, rowValues.length));
      for (let i = 0; i < sums.length; i++) sums[i] += part[i];
    }
    return sums;
  }

  /** The Hessian of the summed loss with respect to the weights, row-major. */
  hessian(curvatures: Float64Array): Float64Array {
    const { kernels, rowBuffer, roots, origin, chunk, product } = this.memory;
    const { size, width } = this;
    const { objective } = this.problem;
    const start = groupsOf(this.problem);
    const sums = new Float64Array(size * size);
    let filled = 0;
    const addChunk = (): void => {
      kernels.lowerGram(chunk.byteOffset, product.byteOffset, filled, width);
      addLowerTriangle(sums, size, product, width + 4);
      filled = 0;
    };

    rowBuffer.set(curvatures);
    roots.set(rowBuffer);
    kernels.takeSquareRoots(roots.byteOffset, roots.length);
    for (let set = 0; set + 1 < start.length; set++) {
      const end = start[set + 1];
      // A softmax's curvature is the covariance of the rows under its probabilities.
      const centre = objective.comparesWithinSets ? this.weightedSum(start[set], end) : origin;
      for (let first = start[set], count; first < end; first += count) {
        count = Math.min(end - first, ROWS_PER_CHUNK - filled);
        this.scaleInto(chunk.byteOffset + 4 * filled * width, centre, first, first + count);
        if ((filled += count) === ROWS_PER_CHUNK) addChunk();
      }
    }
    addChunk();
    for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) sums[j * size + i] = sums[i * size + j];
    return sums;
  }

  /** The sum of some rows, each times its value in `rowBuffer`. */
  private weightedSum(first: number, end: number): Float32Array {
    const { kernels, rowBuffer, vector } = this.memory;
    kernels.multiplyDense(
      rowBuffer.byteOffset + 4 * first,
      0,
      1,
      this.addressOf(first),
      vector.byteOffset,
      1,
      end - first,
      this.width,
    );
    return vector;
  }

  /** Writes the rows from `first` up to `end` to `address`, each as (row - `centre`) times its value in `roots`. */
  private scaleInto(address: number, centre: Float32Array, first: number, end: number): void {
    const { kernels, roots } = this.memory;
    kernels.centreAndScale(
      this.addressOf(first),
      centre.byteOffset,
      roots.byteOffset + 4 * first,
      address,
      end - first,
      this.width,
    );
  }

  private addressOf(row: number): number {
    return this.memory.matrix.byteOffset + 4 * row * this.width;
  }
}

/** The runs of rows that share a centre. */
function groupsOf(problem: LinearProblem): Uint32Array {
  return problem.objective.comparesWithinSets ? problem.start : Uint32Array.of(0, rowCountOfProblem(problem));
}

function addLowerTriangle(sums: Float64Array, size: number, part: Float32Array, stride: number): void {
  for (let i = 0; i < size; i++) for (let j = 0; j <= i; j++) sums[i * size + j] += part[i * stride + j];
}

function copyRows(problem: LinearProblem, matrix: Float32Array, width: number): void {
  const { rows, columns, featureCount } = problem;
  const rowCount = rowCountOfProblem(problem);
  for (let first = 0; first < rowCount; first += ROWS_PER_CHUNK) {
    const end = Math.min(first + ROWS_PER_CHUNK, rowCount);
    for (let row = first; row < end; row++) matrix[row * width + featureCount] = 1;
    if (columns) for (let i = 0; i < featureCount; i++) copyColumn(columns[i], first, end, matrix, i, width);
    else for (let row = first; row < end; row++) copyRow(rows, row, matrix, row * width);
  }
}

function copyColumn(
  column: Float32Array,
  first: number,
  end: number,
  matrix: Float32Array,
  feature: number,
  width: number,
): void {
  for (let row = first; row < end; row++) matrix[row * width + feature] = column[row];
}

function copyRow(rows: RowReader, row: number, matrix: Float32Array, at: number): void {
  const { index, value } = rows;
  for (let i = 0, count = rows.read(row); i < count; i++) matrix[at + index[i]] = value[i];
}
