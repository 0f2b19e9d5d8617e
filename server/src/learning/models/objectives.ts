import { labelsOf, type CandidateSets } from '../data/candidate-sets';
import { exponentiate, logisticLoss } from './loss-kernels';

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
  const evaluate = name === 'logistic' ? logisticLoss : squaredLoss;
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

const squaredLoss: typeof logisticLoss = (labels, weights, scores, slopes, curvatures) => {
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
  const setCount = start.length - 1;
  const bestRows: number[] = [];
  const bestStart = new Uint32Array(setCount + 1);
  for (let set = 0; set < setCount; set++) {
    for (let row = start[set]; row < start[set + 1]; row++) if (labels[row] > 0 && weights[row] > 0) bestRows.push(row);
    bestStart[set + 1] = bestRows.length;
  }
  const tops = new Float64Array(setCount);
  const bestShares = new Float64Array(bestRows.length);

  /** Writes each score less the highest of its set, so that no exponential overflows. */
  function subtractTops(scores: Float64Array, differences: Float64Array): void {
    for (let set = 0; set < setCount; set++) {
      const end = start[set + 1];
      let top = -Infinity;
      for (let row = start[set]; row < end; row++) if (scores[row] > top && weights[row] !== 0) top = scores[row];
      for (let row = start[set]; row < end; row++) differences[row] = weights[row] === 0 ? 0 : scores[row] - top;
      tops[set] = top;
    }
  }

  return {
    totalWeight: Math.max(1, setCount),
    comparesWithinSets: true,
    bestConstant: 0,
    evaluate(scores, slopes, curvatures) {
      subtractTops(scores, curvatures);
      exponentiate(curvatures);
      let total = 0;
      for (let set = 0; set < setCount; set++) {
        const first = start[set];
        const end = start[set + 1];
        let topOfBest = -Infinity;
        for (let i = bestStart[set]; i < bestStart[set + 1]; i++) {
          if (scores[bestRows[i]] > topOfBest) topOfBest = scores[bestRows[i]];
        }
        if (topOfBest === -Infinity) {
          slopes.fill(0, first, end);
          curvatures.fill(0, first, end);
          continue;
        }

        let all = 0;
        for (let row = first; row < end; row++) all += curvatures[row] *= weights[row];
        const scale = 1 / all;
        for (let row = first; row < end; row++) slopes[row] = curvatures[row] *= scale;
        let best = 0;
        for (let i = bestStart[set]; i < bestStart[set + 1]; i++) {
          best += bestShares[i] = weights[bestRows[i]] * Math.exp(scores[bestRows[i]] - topOfBest);
        }
        for (let i = bestStart[set]; i < bestStart[set + 1]; i++) slopes[bestRows[i]] -= bestShares[i] / best;
        total += tops[set] - topOfBest + Math.log(all / best);
      }
      return total;
    },
  };
}
