import { createWorkspace, roundUp } from '../../../base/kernels/workspace';
import type { Standardization } from './standardize';

/**
 * A network with one hidden layer, applied to a batch of rows. All weights are in one array: a row for each input, a
 * row of biases, and a row of output weights. The kernels need padded rows, so there are extra units whose weights stay
 * 0.
 */
export class Network {
  readonly width: number;
  /** Each row of the batch: its inputs, and then a 1 for the bias. */
  readonly inputs: Float32Array;
  readonly rowLength: number;
  readonly weights: Float32Array;
  readonly gradient: Float32Array;
  private readonly memory;

  constructor(inputCount: number, units: number, maxRows: number) {
    this.width = roundUp(units, 16);
    this.rowLength = inputCount + 1;
    this.memory = createWorkspace({
      inputs: [Float32Array, maxRows * this.rowLength],
      weights: [Float32Array, (this.rowLength + 1) * this.width],
      gradient: [Float32Array, (this.rowLength + 1) * this.width],
      hidden: [Float32Array, maxRows * this.width],
      outputs: [Float32Array, maxRows],
    });
    ({ inputs: this.inputs, weights: this.weights, gradient: this.gradient } = this.memory);
  }

  /** The scores of the first `rowCount` rows of `inputs`. The next call overwrites them. */
  forward(rowCount: number): Float32Array {
    return this.forwardWithStrides(rowCount, this.rowLength, 1);
  }

  /** Like `forward`, for the rows from `first` up to `end` of columns that are not standardised yet. Overwrites `inputs`. */
  forwardColumns(
    columns: readonly Float32Array[],
    { means, scales }: Standardization,
    first: number,
    end: number,
  ): Float32Array {
    const { kernels, inputs } = this.memory;
    const count = end - first;
    for (let feature = 0; feature < columns.length; feature++) {
      inputs.set(columns[feature].subarray(first, end), feature * count);
      kernels.standardize(inputs.byteOffset + 4 * feature * count, count, means[feature], scales[feature]);
    }
    inputs.fill(1, columns.length * count, this.rowLength * count);
    return this.forwardWithStrides(count, 1, count);
  }

  /** Sets `gradient`, given the derivative of the loss with respect to each row's score. Call `forward` first. */
  backward(slopes: Float64Array): void {
    const { kernels, inputs, weights, gradient, hidden, outputs } = this.memory;
    const { rowLength, width } = this;
    const rowCount = slopes.length;
    outputs.set(slopes);
    kernels.multiplyDense(outputs.byteOffset, 0, 1, hidden.byteOffset, this.outputRowOf(gradient), 1, rowCount, width);
    kernels.propagateBack(hidden.byteOffset, outputs.byteOffset, this.outputRowOf(weights), rowCount, width);
    kernels.multiplyDense(
      inputs.byteOffset,
      1,
      rowLength,
      hidden.byteOffset,
      gradient.byteOffset,
      rowLength,
      rowCount,
      width,
    );
  }

  private forwardWithStrides(rowCount: number, rowStride: number, inputStride: number): Float32Array {
    const { kernels, inputs, weights, hidden, outputs } = this.memory;
    const { rowLength, width } = this;
    kernels.multiplyDense(
      inputs.byteOffset,
      rowStride,
      inputStride,
      weights.byteOffset,
      hidden.byteOffset,
      rowCount,
      rowLength,
      width,
    );
    kernels.activate(hidden.byteOffset, rowCount * width);
    kernels.multiplyVector(hidden.byteOffset, this.outputRowOf(weights), outputs.byteOffset, rowCount, width);
    return outputs.subarray(0, rowCount);
  }

  private outputRowOf(weights: Float32Array): number {
    return weights.subarray(this.rowLength * this.width).byteOffset;
  }
}

/** What the `activate` kernel computes. */
export function activation(input: number): number {
  return (input + Math.sqrt(input * input + 1)) / 2;
}
