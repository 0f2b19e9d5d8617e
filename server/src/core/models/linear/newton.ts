import type { OnProgress } from '../../formats/byte-input';
import type { PointLoss } from '../losses';

const MOST_STEPS = 100;
const MOST_SWEEPS = 5000;
const TOLERANCE = 1e-10;

/** Minimise: mean loss + l1 |w| + l2/2 w². The intercept, which is the last weight, is not penalised. */
export interface LinearProblem {
  readonly columns: readonly Float32Array[];
  readonly labels: Float32Array;
  readonly loss: PointLoss;
  readonly l1: number;
  readonly l2: number;
}

/**
 * Proximal Newton: each step minimises a quadratic model of the loss, plus the exact penalties. With few features that
 * takes about ten passes over the rows, whatever the features' scales, and L1 gives exact zeros.
 */
export function solveByNewton(problem: LinearProblem, onProgress: OnProgress): Float64Array {
  const columns = [...problem.columns, new Float32Array(problem.labels.length).fill(1)];
  let current = evaluate(problem, columns, new Float64Array(columns.length));
  for (let step = 1; step <= MOST_STEPS; step++) {
    const { weights, objective } = current;
    const target = minimiseQuadratic(problem, weights, expand(problem, columns, current.scores));
    let next = evaluate(problem, columns, target);
    for (let share = 0.5; !(next.objective <= objective) && share > 1e-9; share /= 2) {
      const partway = weights.map((weight, i) => weight + share * (target[i] - weight));
      next = evaluate(problem, columns, partway);
    }
    if (next.objective <= objective) current = next;
    onProgress(1 - 0.7 ** step);
    // The second term ends the endless growth of the weights where the classes are separable.
    if (objective - current.objective <= TOLERANCE * objective + TOLERANCE / 100) break;
  }
  return current.weights;
}

interface Point {
  weights: Float64Array;
  scores: Float64Array;
  objective: number;
}

interface Quadratic {
  gradient: Float64Array;
  hessian: Float64Array[];
}

function evaluate({ labels, loss, l1, l2 }: LinearProblem, columns: Float32Array[], weights: Float64Array): Point {
  const scores = new Float64Array(labels.length);
  columns.forEach((column, feature) => {
    const weight = weights[feature];
    if (weight !== 0) for (let row = 0; row < scores.length; row++) scores[row] += weight * column[row];
  });
  let total = 0;
  for (let row = 0; row < scores.length; row++) total += loss.value(scores[row], labels[row]);
  const penalty = weights.subarray(0, -1).reduce((sum, w) => sum + l1 * Math.abs(w) + (l2 / 2) * w * w, 0);
  return { weights, scores, objective: total / scores.length + penalty };
}

function expand({ labels, loss }: LinearProblem, columns: Float32Array[], scores: Float64Array): Quadratic {
  const slopes = scores.map((score, row) => loss.slope(score, labels[row]) / scores.length);
  const curvatures = scores.map((score) => loss.curvature(score) / scores.length);
  const hessian = columns.map(() => new Float64Array(columns.length));
  const weighted = new Float64Array(scores.length);
  columns.forEach((column, i) => {
    for (let row = 0; row < weighted.length; row++) weighted[row] = curvatures[row] * column[row];
    for (let j = 0; j <= i; j++) hessian[i][j] = hessian[j][i] = dot(weighted, columns[j]);
  });
  return { gradient: Float64Array.from(columns, (column) => dot(slopes, column)), hessian };
}

/** Coordinate descent, which needs no inverse and so copes with features that repeat or never vary. */
function minimiseQuadratic({ l1, l2 }: LinearProblem, from: Float64Array, quadratic: Quadratic): Float64Array {
  const { hessian } = quadratic;
  const weights = from.slice();
  const gradient = quadratic.gradient.slice();
  for (let sweep = 0, totalGain = 0; sweep < MOST_SWEEPS; sweep++) {
    let gain = 0;
    hessian.forEach((row, i) => {
      if (row[i] === 0) return;
      const pull = row[i] * weights[i] - gradient[i];
      const isIntercept = i === weights.length - 1;
      const best = isIntercept ? pull / row[i] : (pull - Math.max(-l1, Math.min(l1, pull))) / (row[i] + l2);
      const change = best - weights[i];
      weights[i] = best;
      for (let j = 0; j < row.length; j++) gradient[j] += change * row[j];
      gain += row[i] * change * change;
    });
    totalGain += gain;
    if (gain <= TOLERANCE * totalGain) break;
  }
  return weights;
}

function dot(a: Float64Array, b: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
