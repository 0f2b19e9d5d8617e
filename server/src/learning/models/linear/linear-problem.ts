import { scoreRows, type RowReader } from '../../data/row-reader';
import type { TrainingContext } from '../model';
import type { Objective } from '../objectives';

/** Minimise: mean loss + l1 |w| + l2/2 w². There are `featureCount` weights and then the intercept, which is not penalised. */
export interface LinearProblem {
  readonly rows: RowReader;
  /** The same rows as columns, if they are stored that way. */
  readonly columns?: readonly Float32Array[];
  /** A faster way to multiply by the rows than reading them. */
  readonly design?: Design;
  readonly start: Uint32Array;
  readonly featureCount: number;
  readonly objective: Objective;
  readonly l1: number;
  readonly l2: number;
}

/** `onValue` is called with the objective's value at the start, and after each step. */
export interface SolverListener extends Pick<TrainingContext, 'onProgress' | 'onWarning'> {
  readonly onValue?: (value: number) => void;
}

/** A problem's rows as a matrix whose last column, the intercept's, is all 1. */
export interface Design {
  multiply(weights: Float64Array, scores: Float64Array): void;
  multiplyTransposed(rowValues: Float64Array): Float64Array;
}

/** Evaluates a problem. `slopes` and `curvatures` are those of each row at the latest weights. */
export class Evaluator {
  readonly slopes: Float64Array;
  readonly curvatures: Float64Array;
  private readonly scores: Float64Array;

  constructor(
    private readonly problem: LinearProblem,
    private readonly design = problem.design ?? readerDesign(problem),
  ) {
    [this.scores, this.slopes, this.curvatures] = [0, 1, 2].map(() => new Float64Array(rowCountOfProblem(problem)));
  }

  /** The value to minimise. */
  at(weights: Float64Array): number {
    const { featureCount, objective, l1, l2 } = this.problem;
    this.design.multiply(weights, this.scores);
    let value = objective.evaluate(this.scores, this.slopes, this.curvatures) / objective.totalWeight;
    for (let i = 0; i < featureCount; i++) value += l1 * Math.abs(weights[i]) + (l2 / 2) * weights[i] ** 2;
    return value;
  }

  /** The gradient of the mean loss at the latest weights, without the penalties. */
  gradient(): Float64Array {
    const { featureCount, objective } = this.problem;
    const gradient = this.design.multiplyTransposed(this.slopes).map((sum) => sum / objective.totalWeight);
    return objective.comparesWithinSets ? gradient.fill(0, featureCount) : gradient;
  }
}

export function rowCountOfProblem({ start }: LinearProblem): number {
  return start[start.length - 1];
}

function readerDesign({ rows, featureCount }: LinearProblem): Design {
  const { index, value } = rows;
  return {
    multiply: (weights, scores) => scoreRows(rows, weights, weights[featureCount], scores),
    multiplyTransposed(rowValues) {
      const sums = new Float64Array(featureCount + 1);
      for (let row = 0; row < rowValues.length; row++) {
        for (let i = 0, count = rows.read(row); i < count; i++) sums[index[i]] += rowValues[row] * value[i];
        sums[featureCount] += rowValues[row];
      }
      return sums;
    },
  };
}
