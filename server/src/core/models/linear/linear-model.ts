import type { CandidateSets } from '../candidate-sets';
import { pointLosses, type LossName } from '../losses';
import type { Model, SavedModel, TrainedModel, TrainingContext } from '../model';
import { solveByNewton } from './newton';

export interface LinearSettings {
  readonly loss: LossName;
  readonly l1: number;
  readonly l2: number;
}

interface SavedLinearModel extends SavedModel {
  readonly names: readonly string[];
  readonly weights: readonly number[];
  readonly intercept: number;
}

export class LinearModel implements Model {
  constructor(private readonly settings: LinearSettings) {}

  train({ features, loss }: CandidateSets, { onProgress, onWarning }: TrainingContext): Promise<TrainedModel> {
    const { l1, l2 } = this.settings;
    const labels = loss.map((value) => (value === 0 ? 1 : -1));
    const problem = { columns: features.columns, labels, loss: pointLosses[this.settings.loss], l1, l2 };
    const solution = [...solveByNewton(problem, onProgress)];
    const [weights, intercept] = [solution.slice(0, -1), solution[solution.length - 1]];
    if (weights.every((weight) => weight === 0)) {
      const advice = l1 > 0 ? ` Use an l1 smaller than ${l1}.` : '';
      onWarning('all-weights-zero', `Every weight is 0, so all candidates tie.${advice}`);
    }
    return Promise.resolve(linearScorer({ type: 'LinearModel', names: features.names, weights, intercept }));
  }
}

function linearScorer(saved: SavedLinearModel): TrainedModel {
  const { names, weights, intercept } = saved;
  return {
    score({ features, loss }) {
      const scores = new Float64Array(loss.length).fill(intercept);
      features.columns.forEach((column, feature) => {
        const weight = weights[feature];
        if (weight !== 0) for (let row = 0; row < scores.length; row++) scores[row] += weight * column[row];
      });
      return new Float32Array(scores);
    },
    describe: () => [...names.map((name, i) => `${name}\t${weights[i]}\n`), `(intercept)\t${intercept}\n`].join(''),
    save: () => saved,
  };
}
