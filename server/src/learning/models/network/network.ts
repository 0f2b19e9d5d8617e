import { createWorkspace, roundUp } from '../../../base/kernels/workspace';

/**
 * One hidden layer over a batch of rows. All weights are one array: a row for each input, a row of the units' biases,
 * and a row of output weights. Rows are padded for the kernels with units whose weights are, and stay, 0.
 */
export class Network {
  readonly width: number;
  /** Each row of the batch: its inputs, and then a 1 for the bias. */
  readonly inputs: Float32Array;
  readonly rowLength: number;
  readonly weights: Float32Array;
  readonly gradient: Float32Array;
  private readonly memory;

  constructor(inputCount: number, units: number, mostRows: number) {
    this.width = roundUp(units, 16);
    this.rowLength = inputCount + 1;
    this.memory = createWorkspace({
      inputs: [Float32Array, mostRows * this.rowLength],
      weights: [Float32Array, (this.rowLength + 1) * this.width],
      gradient: [Float32Array, (this.rowLength + 1) * this.width],
      hidden: [Float32Array, mostRows * this.width],
      outputs: [Float32Array, mostRows],
    });
    ({ inputs: this.inputs, weights: this.weights, gradient: this.gradient } = this.memory);
  }

  /** The scores of the first `rowCount` rows of `inputs`, until the next call. */
  forward(rowCount: number): Float32Array {
    const { kernels, inputs, weights, hidden, outputs } = this.memory;
    const { rowLength, width } = this;
    kernels.multiplyDense(
      inputs.byteOffset,
      rowLength,
      1,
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

  /** After `forward`: sets `gradient`, from the slope of the loss by each row's score. */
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

  private outputRowOf(weights: Float32Array): number {
    return weights.subarray(this.rowLength * this.width).byteOffset;
  }
}

/** What the `activate` kernel computes. */
export function activation(input: number): number {
  return (input + Math.sqrt(input * input + 1)) / 2;
}
