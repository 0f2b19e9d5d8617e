import { labelsOf, type CandidateSets } from '../data/candidate-sets';

export const objectiveNames = ['logistic', 'squared', 'listwise'] as const;
export type ObjectiveName = (typeof objectiveNames)[number];

/** A loss over the scores of some candidate sets. */
export interface Objective {
  /** What the loss is divided by to make it a mean: the weight of all rows, or the number of sets. */
  readonly totalWeight: number;
  /** Whether only differences within a set matter, so that an intercept means nothing. */
  readonly comparesWithinSets: boolean;
  /** The constant score that minimises the loss. */
  readonly bestConstant: number;
  /**
   * Returns the summed loss, and fills in its first (`slopes`) and second (`curvatures`) derivative for each score. For
   * `listwise`, `curvatures` gets the candidate's probability p instead, and a set's Hessian is at most diag(p) - p pᵀ.
   */
  evaluate(scores: Float64Array, slopes: Float64Array, curvatures: Float64Array): number;
}

type Targets = Pick<CandidateSets, 'start' | 'loss' | 'importance'>;

/** `logistic` and `squared` are scaled as in Vowpal Wabbit, so that losses can be compared with those that it prints. */
export function createObjective(name: ObjectiveName, targets: Targets): Objective {
  const labels = labelsOf(targets);
  const weights = targets.importance ?? new Float32Array(labels.length).fill(1);
  if (name === 'listwise') return listwise(targets.start, labels, weights);
  const evaluate = name === 'logistic' ? logistic : squared;
  let [all, correct] = [0, 0];
  for (let row = 0; row < labels.length; row++) {
    all += weights[row];
    if (labels[row] > 0) correct += weights[row];
  }
  return {
    totalWeight: all || 1,
    comparesWithinSets: false,
    bestConstant:
      name === 'logistic' ? Math.log((correct + 0.5) / (all - correct + 0.5)) : (2 * correct) / (all || 1) - 1,
    evaluate: (scores, slopes, curvatures) => evaluate(labels, weights, scores, slopes, curvatures),
  };
}

type RowLoss = (labels: Float32Array, weights: Float32Array, ...rest: Parameters<Objective['evaluate']>) => number;

const logistic: RowLoss = (labels, weights, scores, slopes, curvatures) => {
  let total = 0;
  // Logarithms are expensive, so multiply the factors (each at most 2) of rows with weight 1 and take one logarithm.
  let product = 1;
  for (let row = 0; row < scores.length; row++) {
    const margin = labels[row] * scores[row];
    const odds = Math.exp(-Math.abs(margin));
    const likelier = 1 / (1 + odds);
    const weight = weights[row];
    slopes[row] = -labels[row] * weight * (margin > 0 ? odds * likelier : likelier);
    curvatures[row] = weight * odds * likelier * likelier;
    if (margin < 0) total -= weight * margin;
    if (weight === 1 && product < 1e300) product *= 1 + odds;
    else [total, product] = [total + weight * Math.log1p(odds) + Math.log(product), 1];
  }
  return total + Math.log(product);
};

const squared: RowLoss = (labels, weights, scores, slopes, curvatures) => {
  let total = 0;
  for (let row = 0; row < scores.length; row++) {
    const error = scores[row] - labels[row];
    slopes[row] = 2 * weights[row] * error;
    curvatures[row] = 2 * weights[row];
    total += weights[row] * error * error;
  }
  return total;
};

/**
 * The negative log of the total softmax probability of a set's best candidates, so one correct translation at the top
 * is enough. A row with weight n counts as n copies of the row.
 */
function listwise(start: Uint32Array, labels: Float32Array, weights: Float32Array): Objective {
  return {
    totalWeight: Math.max(1, start.length - 1),
    comparesWithinSets: true,
    bestConstant: 0,
    evaluate(scores, slopes, curvatures) {
      let total = 0;
      for (let set = 0; set + 1 < start.length; set++) {
        const [first, end] = [start[set], start[set + 1]];
        let [top, topOfBest] = [-Infinity, -Infinity];
        for (let row = first; row < end; row++) {
          if (weights[row] === 0) continue;
          if (scores[row] > top) top = scores[row];
          if (labels[row] > 0 && scores[row] > topOfBest) topOfBest = scores[row];
        }
        slopes.fill(0, first, end);
        curvatures.fill(0, first, end);
        if (topOfBest === -Infinity) continue;

        let [all, best] = [0, 0];
        for (let row = first; row < end; row++) {
          if (weights[row] === 0) continue;
          all += curvatures[row] = weights[row] * Math.exp(scores[row] - top);
          if (labels[row] > 0) best += slopes[row] = weights[row] * Math.exp(scores[row] - topOfBest);
        }
        for (let row = first; row < end; row++) slopes[row] = (curvatures[row] /= all) - slopes[row] / best;
        total += top - topOfBest + Math.log(all / best);
      }
      return total;
    },
  };
}
