import { createWorkspace } from '../../base/kernels/workspace';

const ROWS_PER_CHUNK = 1000;

const layout = {
  labels: [Float32Array, ROWS_PER_CHUNK],
  weights: [Float32Array, ROWS_PER_CHUNK],
  scores: [Float64Array, ROWS_PER_CHUNK],
  slopes: [Float64Array, ROWS_PER_CHUNK],
  curvatures: [Float64Array, ROWS_PER_CHUNK],
} as const;

let memory: ReturnType<typeof createWorkspace<typeof layout>> | undefined;

/** Replaces each value, which is at most 0, by its exponential. Several times faster than `Math.exp`. */
export function exponentiate(values: Float64Array): void {
  const { kernels, scores } = (memory ??= createWorkspace(layout));
  for (let first = 0; first < values.length; first += ROWS_PER_CHUNK) {
    const chunk = values.subarray(first, first + ROWS_PER_CHUNK);
    scores.set(chunk);
    kernels.exponentiate(scores.byteOffset, chunk.length);
    chunk.set(scores.subarray(0, chunk.length));
  }
}

/** Returns the summed logistic loss, and fills in its derivatives. */
export function logisticLoss(
  labels: Float32Array,
  weights: Float32Array,
  scores: Float64Array,
  slopes: Float64Array,
  curvatures: Float64Array,
): number {
  const chunk = (memory ??= createWorkspace(layout));
  let total = 0;
  for (let first = 0; first < scores.length; first += ROWS_PER_CHUNK) {
    const count = Math.min(ROWS_PER_CHUNK, scores.length - first);
    chunk.labels.set(labels.subarray(first, first + count));
    chunk.weights.set(weights.subarray(first, first + count));
    chunk.scores.set(scores.subarray(first, first + count));
    total += chunk.kernels.logisticLoss(
      chunk.labels.byteOffset,
      chunk.weights.byteOffset,
      chunk.scores.byteOffset,
      chunk.slopes.byteOffset,
      chunk.curvatures.byteOffset,
      count,
    );
    total += sumOfLog1p(chunk.scores, chunk.weights, count);
    slopes.set(chunk.slopes.subarray(0, count), first);
    curvatures.set(chunk.curvatures.subarray(0, count), first);
  }
  return total;
}

/**
 * Logarithms are expensive, so this takes one for each run of rows with the same weight. A factor is at most 2, so a
 * chunk's product cannot overflow.
 */
function sumOfLog1p(values: Float64Array, weights: Float32Array, count: number): number {
  let total = 0;
  for (let row = 0; row < count;) {
    const weight = weights[row];
    let product = 1 + values[row++];
    while (row < count && weights[row] === weight) product *= 1 + values[row++];
    total += weight * Math.log(product);
  }
  return total;
}
