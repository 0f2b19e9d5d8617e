import { DenseDesign } from './dense-design';
import { Evaluator, type LinearProblem, type SolverListener } from './linear-problem';

const MOST_STEPS = 100;
const MOST_SWEEPS = 2000;

/** It stops when a step promises less than this share of the value, which single-precision scores could hardly show. */
const TOLERANCE = 1e-7;
const SMALL_STEP = 0.01;

/** Added to each weight's curvature, as a share of it, so that rounding cannot make the matrix indefinite. */
const DAMPING = 1e-6;

/**
 * Proximal Newton: each step minimises a quadratic model of the loss, plus the exact penalties. With few features that
 * takes about ten passes over the rows, whatever the features' scales, and L1 gives exact zeros.
 */
export function solveByNewton(
  problem: LinearProblem,
  { onProgress, onValue }: Omit<SolverListener, 'onWarning'>,
): Float64Array {
  const { featureCount, objective } = problem;
  const design = new DenseDesign(problem);
  const evaluator = new Evaluator(problem, design);
  let weights: Float64Array = new Float64Array(featureCount + 1).fill(objective.bestConstant, featureCount);
  let value = evaluator.at(weights);
  onValue?.(value);
  let hessian: Float64Array | undefined;
  for (let step = 1; step <= MOST_STEPS; step++) {
    hessian ??= design.hessian(evaluator.curvatures).map((sum) => sum / objective.totalWeight);
    const { target, promise } = minimiseQuadratic(problem, weights, evaluator.gradient(), hessian.slice());
    // The second term ends the endless growth of the weights where the classes are separable.
    if (promise <= TOLERANCE * value + 1e-10) {
      weights = target;
      break;
    }
    const lower = searchLine(evaluator, weights, target, value);
    if (!lower) break;
    // After a small step the curvature is nearly the same, and it is the dearest part.
    if (promise > SMALL_STEP * value || step % 4 === 0) hessian = undefined;
    ({ weights, value } = lower);
    onValue?.(value);
    onProgress(1 - 0.7 ** step);
  }
  weights[featureCount] -= design.means.reduce((sum, mean, i) => sum + mean * weights[i], 0);
  return weights;
}

/** The first point on the way back from `target` to `from` that is below `ceiling`. */
function searchLine(
  evaluator: Evaluator,
  from: Float64Array,
  target: Float64Array,
  ceiling: number,
): { weights: Float64Array; value: number } | undefined {
  for (let share = 1; share > 1e-6; share /= 2) {
    const weights = share === 1 ? target : from.map((weight, i) => weight + share * (target[i] - weight));
    const value = evaluator.at(weights);
    if (value < ceiling) return { weights, value };
  }
  return undefined;
}

/** Coordinate descent, which needs no inverse and so copes with features that repeat or never vary. */
function minimiseQuadratic(
  { l1, l2, featureCount }: LinearProblem,
  from: Float64Array,
  gradient: Float64Array,
  hessian: Float64Array,
): { target: Float64Array; promise: number } {
  const size = featureCount + 1;
  for (let i = 0; i < size; i++) hessian[i * size + i] *= 1 + DAMPING;
  const target = from.slice();
  let promise = 0;
  for (let sweep = 0, gain = Infinity; sweep < MOST_SWEEPS && gain > 1e-8 * promise; sweep++) {
    gain = 0;
    for (let i = 0; i < size; i++) {
      const curvature = hessian[i * size + i];
      if (curvature <= 0) continue;
      const pull = curvature * target[i] - gradient[i];
      const [sparsity, shrinkage] = i === featureCount ? [0, 0] : [l1, l2];
      const best = (pull - Math.max(-sparsity, Math.min(sparsity, pull))) / (curvature + shrinkage);
      const change = best - target[i];
      target[i] = best;
      for (let j = 0; j < size; j++) gradient[j] += change * hessian[i * size + j];
      gain += ((curvature + shrinkage) * change * change) / 2;
    }
    promise += gain;
  }
  return { target, promise };
}
