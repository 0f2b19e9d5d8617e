import { range } from '../../../base/collections/ordering';
import { Random } from '../../../base/collections/random';
import type { OnProgress } from '../../../base/progress';
import type { Task } from '../../../base/threads/task';
import type { CandidateSets } from '../../data/candidate-sets';
import type { DenseFeatures } from '../../data/feature-matrix';
import type { Fit } from '../model';
import { createObjective } from '../objectives';
import { penaltiesOnMeanLoss, type PenalisedLoss } from '../penalties';
import { Adam } from './adam';
import { Network } from './network';
import { standardizationOf, standardizedRows } from './standardize';
import type { SavedNetwork } from './trained-network';

const SETS_PER_BATCH = 16;

/** A small data set gets more epochs: it takes this many steps to move the weights far from their random start. */
const MIN_STEPS = 300;

/** `network-type.ts` describes each setting. */
export interface NetworkSettings extends PenalisedLoss {
  readonly units: number;
  readonly epochs: number;
  readonly learningRate: number;
  readonly maxFeatures: number;
}

export interface NetworkJob {
  readonly sets: CandidateSets<DenseFeatures>;
  readonly settings: NetworkSettings;
  readonly seed: number;
}

export const fitNetworkTask: Task<NetworkJob, Fit<SavedNetwork>> = { name: 'fitNetwork', run: fitNetwork };

function fitNetwork({ sets, settings, seed }: NetworkJob, onProgress: OnProgress): Fit<SavedNetwork> {
  const { start, features } = sets;
  const { units } = settings;
  const standardization = standardizationOf(features.columns);
  const order = range(start.length - 1);
  const sizes = order.map((set) => start[set + 1] - start[set]).sort();
  const maxRows = sizes.slice(-SETS_PER_BATCH).reduce((sum, size) => sum + size, 0);
  const network = new Network(features.names.length, units, maxRows);
  const { rowLength, width, weights, gradient } = network;
  const inputs = standardizedRows(features.columns, standardization, sets.loss.length);

  const random = new Random(seed);
  const [biasRow, outputRow] = [(rowLength - 1) * width, rowLength * width];
  weights.forEach((_, i) => {
    if (i % width < units) weights[i] = (2 * random.next() - 1) / Math.sqrt(i < outputRow ? rowLength : units);
  });
  const intercept = Float32Array.of(createObjective(settings.loss, sets).bestConstant);
  const interceptOptimizer = new Adam(intercept, { l1: 0, l2: 0 });
  const onWeights = penaltiesOnMeanLoss(settings, sets);
  const layers = [
    { from: 0, to: biasRow, penalties: onWeights },
    { from: biasRow, to: outputRow, penalties: { l1: 0, l2: 0 } },
    { from: outputRow, to: outputRow + units, penalties: onWeights },
  ].map(({ from, to, penalties }) => ({
    optimizer: new Adam(weights.subarray(from, to), penalties),
    gradient: gradient.subarray(from, to),
  }));

  const batchesPerEpoch = Math.max(1, Math.ceil(order.length / SETS_PER_BATCH));
  const steps = Math.max(MIN_STEPS, settings.epochs * batchesPerEpoch);
  const epochs = Array.from({ length: Math.ceil(steps / batchesPerEpoch) }, () => ({ loss: 0, weight: 0 }));
  for (let step = 0; step < steps; step++) {
    const first = (step % batchesPerEpoch) * SETS_PER_BATCH;
    if (first === 0) random.draw(order, order.length);
    const batch = loadBatch(sets, order.subarray(first, first + SETS_PER_BATCH), inputs, network);
    const scores = new Float64Array(network.forward(batch.loss.length));
    for (let row = 0; row < scores.length; row++) scores[row] += intercept[0];
    const objective = createObjective(settings.loss, batch);
    const slopes = new Float64Array(scores.length);
    const epoch = epochs[Math.floor(step / batchesPerEpoch)];
    epoch.loss += objective.evaluate(scores, slopes, new Float64Array(scores.length));
    epoch.weight += objective.totalWeight;
    let totalSlope = 0;
    for (let row = 0; row < slopes.length; row++) totalSlope += slopes[row] /= objective.totalWeight;
    network.backward(slopes);

    const rate = settings.learningRate * (1 - step / steps);
    for (const layer of layers) layer.optimizer.step(layer.gradient, rate);
    if (!objective.comparesWithinSets) interceptOptimizer.step([totalSlope], rate);
    if (first === 0) onProgress(step / steps);
  }

  const rows = Array.from(range(rowLength + 1), (row) => [...weights.subarray(row * width, row * width + units)]);
  return {
    saved: { type: 'NeuralNetwork', names: features.names, ...standardization, weights: rows, intercept: intercept[0] },
    // Drop a partial last epoch: it covers only some of the sets, so its mean loss is not comparable.
    losses: epochs.slice(0, Math.floor(steps / batchesPerEpoch)).map(({ loss, weight }) => loss / weight),
  };
}

/** Copies the chosen sets' inputs into the network, and returns the targets needed to compute their loss. */
function loadBatch(
  { start, loss, importance }: CandidateSets,
  chosen: Int32Array,
  inputs: Float32Array,
  { rowLength, inputs: batchInputs }: Network,
): Omit<CandidateSets, 'features'> {
  const starts = new Uint32Array(chosen.length + 1);
  chosen.forEach((set, i) => (starts[i + 1] = starts[i] + start[set + 1] - start[set]));
  const copyRows = (from: Float32Array, length: number, to: Float32Array): Float32Array => {
    chosen.forEach((set, i) => to.set(from.subarray(start[set] * length, start[set + 1] * length), starts[i] * length));
    return to;
  };
  const pick = (column: Float32Array): Float32Array => copyRows(column, 1, new Float32Array(starts[chosen.length]));
  copyRows(inputs, rowLength, batchInputs);
  return { start: starts, loss: pick(loss), importance: importance && pick(importance) };
}
