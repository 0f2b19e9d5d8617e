import type { Objective } from '../objectives';
import { scoreRows, type RowReader } from '../row-reader';

/** Minimise: mean loss + l1 |w| + l2/2 w². There are `featureCount` weights and then the intercept, which is not penalised. */
export interface LinearProblem {
  readonly rows: RowReader;
  readonly start: Uint32Array;
  readonly featureCount: number;
  readonly objective: Objective;
  readonly l1: number;
  readonly l2: number;
}

/** Evaluates a problem. `slopes` and `curvatures` are those of each row at the latest weights. */
export class Evaluator {
  readonly slopes: Float64Array;
  readonly curvatures: Float64Array;
  private readonly scores: Float64Array;

  constructor(private readonly problem: LinearProblem) {
    const rowCount = problem.start[problem.start.length - 1];
    [this.scores, this.slopes, this.curvatures] = [0, 1, 2].map(() => new Float64Array(rowCount));
  }

  /** The value to minimise. */
  at(weights: Float64Array): number {
    const { rows, featureCount, objective, l1, l2 } = this.problem;
    scoreRows(rows, weights, weights[featureCount], this.scores);
    let value = objective.evaluate(this.scores, this.slopes, this.curvatures) / objective.totalWeight;
    for (let i = 0; i < featureCount; i++) value += l1 * Math.abs(weights[i]) + (l2 / 2) * weights[i] ** 2;
    return value;
  }

  /** The gradient of the mean loss at the latest weights, without the penalties. */
  gradient(): Float64Array {
    const { rows, featureCount, objective } = this.problem;
    const { index, value } = rows;
    const gradient = new Float64Array(featureCount + 1);
    for (let row = 0; row < this.slopes.length; row++) {
      const slope = this.slopes[row] / objective.totalWeight;
      for (let i = 0, count = rows.read(row); i < count; i++) gradient[index[i]] += slope * value[i];
      if (!objective.comparesWithinSets) gradient[featureCount] += slope;
    }
    return gradient;
  }
}
