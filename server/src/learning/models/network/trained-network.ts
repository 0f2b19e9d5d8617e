import { columnsNamed } from '../../data/feature-matrix';
import { denseRow } from '../../data/row-reader';
import type { Explanation, SavedModel, TrainedModel } from '../model';
import { activation, Network } from './network';
import type { Standardization } from './standardize';

/** Not a power of two, so that a row's inputs fall in different sets of the processor's cache. */
const ROWS_PER_CHUNK = 240;

export interface SavedNetwork extends SavedModel, Standardization {
  readonly type: 'NeuralNetwork';
  readonly names: readonly string[];
  /** A column for each hidden unit. The rows are one for each feature, then the biases, then the output weights. */
  readonly weights: readonly (readonly number[])[];
  readonly intercept: number;
}

export function createTrainedNetwork(saved: SavedNetwork): TrainedModel {
  const { names, weights, intercept } = saved;
  const network = new Network(names.length, weights[0].length, ROWS_PER_CHUNK);
  weights.forEach((row, i) => network.weights.set(row, i * network.width));
  return {
    score({ features, loss }) {
      const columns = columnsNamed(names, features, loss.length);
      const scores = new Float32Array(loss.length);
      for (let first = 0; first < scores.length; first += ROWS_PER_CHUNK) {
        const end = Math.min(first + ROWS_PER_CHUNK, scores.length);
        scores.set(network.forwardColumns(columns, saved, first, end), first);
      }
      for (let row = 0; row < scores.length; row++) scores[row] += intercept;
      return scores;
    },
    explain: ({ features }, row) => explain(saved, denseRow(features, names, row)),
    describe() {
      const lines = [...names, '(bias)', '(output)'].map((name, i) => `${name}\t${weights[i].join('\t')}\n`);
      return `# A column for each hidden unit. The weights are for standardised features.\n${lines.join('')}`;
    },
    save: () => saved,
  };
}

/**
 * Integrated gradients, with the mean candidate as the baseline. They are exact for one hidden layer: each unit's
 * change is divided among the features in proportion to their effect on its input.
 */
function explain({ names, means, scales, weights, intercept }: SavedNetwork, values: Float32Array): Explanation {
  const [biases, outputs] = weights.slice(-2);
  const shares = new Float64Array(names.length);
  let base = intercept;
  biases.forEach((bias, unit) => {
    const moves = names.map(
      (_, feature) => (values[feature] - means[feature]) * scales[feature] * weights[feature][unit],
    );
    const move = moves.reduce((sum, each) => sum + each, 0) || 1e-9;
    const meanSlope = (outputs[unit] * (activation(bias + move) - activation(bias))) / move;
    moves.forEach((each, feature) => (shares[feature] += each * meanSlope));
    base += outputs[unit] * activation(bias);
  });
  return { base, contributions: new Map(names.map((name, feature) => [name, shares[feature]])) };
}
