import { createWorkspace, roundUp } from '../../../base/kernels/workspace';
import { rowCountIn, type Design, type LinearProblem } from './linear-problem';

/** Kernels sum this many rows in single precision; their sums are then added up in double. */
const CHUNK = 256;

/**
 * The rows as a dense matrix for the SIMD kernels. Each column is centred, so that single precision is enough: on its
 * mean or, where only differences within a set matter, on the set's first row.
 */
export class DenseDesign implements Design {
  /** What was subtracted from each column, and so belongs to the intercept. */
  readonly means: Float64Array;
  private readonly size: number;
  private readonly width: number;
  private readonly memory;

  constructor(private readonly problem: LinearProblem) {
    const { rows, start, featureCount, objective } = problem;
    const rowCount = rowCountIn(problem);
    const size = (this.size = featureCount + 1);
    const width = (this.width = roundUp(size, 16));
    this.memory = createWorkspace({
      matrix: [Float32Array, rowCount * width],
      ofRows: [Float32Array, rowCount],
      vector: [Float32Array, width],
      origin: [Float32Array, width],
      chunk: [Float32Array, CHUNK * width],
      product: [Float32Array, size * width],
    });
    const { matrix, ofRows, vector } = this.memory;
    for (let row = 0; row < rowCount; row++) {
      for (let i = 0, count = rows.read(row); i < count; i++) matrix[row * width + rows.index[i]] = rows.value[i];
      matrix[row * width + featureCount] = 1;
    }

    this.means = new Float64Array(size);
    if (!objective.comparesWithinSets) {
      this.means.set(this.multiplyTransposed(new Float64Array(rowCount).fill(1 / rowCount)).subarray(0, featureCount));
      vector.set(this.means);
      this.means.set(vector.subarray(0, size));
    }
    ofRows.fill(1);
    for (let set = 0; set + 1 < start.length; set++) {
      if (objective.comparesWithinSets) vector.set(matrix.subarray(start[set] * width, start[set] * width + size));
      this.scaleInto(this.addressOf(start[set]), vector, start[set], start[set + 1]);
    }
  }

  static bytesFor(problem: LinearProblem): number {
    return 4 * rowCountIn(problem) * roundUp(problem.featureCount + 1, 16);
  }

  multiply(weights: Float64Array, scores: Float64Array): void {
    const { kernels, matrix, vector, ofRows } = this.memory;
    vector.set(weights);
    kernels.multiplyVector(matrix.byteOffset, vector.byteOffset, ofRows.byteOffset, scores.length, this.width);
    scores.set(ofRows);
  }

  multiplyTransposed(rowValues: Float64Array): Float64Array {
    const sums = new Float64Array(this.size);
    this.memory.ofRows.set(rowValues);
    for (let first = 0; first < rowValues.length; first += CHUNK) {
      const part = this.weightedSum(first, Math.min(first + CHUNK, rowValues.length));
      for (let i = 0; i < sums.length; i++) sums[i] += part[i];
    }
    return sums;
  }

  /** The summed loss's second derivatives by the weights, row-major. */
  hessian(curvatures: Float64Array): Float64Array {
    const { kernels, ofRows, origin, chunk, product } = this.memory;
    const { size, width } = this;
    const { start, objective } = this.problem;
    const sums = new Float64Array(size * size);
    let filled = 0;
    const addChunk = (): void => {
      kernels.lowerGram(chunk.byteOffset, product.byteOffset, size, filled, width);
      for (let i = 0; i < size; i++) for (let j = 0; j <= i; j++) sums[i * size + j] += product[i * width + j];
      filled = 0;
    };

    ofRows.set(curvatures);
    for (let set = 0; set + 1 < start.length; set++) {
      const end = start[set + 1];
      // A softmax's curvature is the covariance of the rows under its probabilities.
      const centre = objective.comparesWithinSets ? this.weightedSum(start[set], end) : origin;
      for (let row = start[set]; row < end; row++) ofRows[row] = Math.sqrt(ofRows[row]);
      for (let first = start[set], count; first < end; first += count) {
        count = Math.min(end - first, CHUNK - filled);
        this.scaleInto(chunk.byteOffset + 4 * filled * width, centre, first, first + count);
        if ((filled += count) === CHUNK) addChunk();
      }
    }
    addChunk();
    for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) sums[j * size + i] = sums[i * size + j];
    return sums;
  }

  /** The sum of some rows, each times its value in `ofRows`. */
  private weightedSum(first: number, end: number): Float32Array {
    const { kernels, ofRows, vector } = this.memory;
    kernels.multiplyDense(
      ofRows.byteOffset + 4 * first,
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

  /** Writes some rows, less `centre`, each times its value in `ofRows`. */
  private scaleInto(address: number, centre: Float32Array, first: number, end: number): void {
    const { kernels, ofRows } = this.memory;
    kernels.centreAndScale(
      this.addressOf(first),
      centre.byteOffset,
      ofRows.byteOffset + 4 * first,
      address,
      end - first,
      this.width,
    );
  }

  private addressOf(row: number): number {
    return this.memory.matrix.byteOffset + 4 * row * this.width;
  }
}
