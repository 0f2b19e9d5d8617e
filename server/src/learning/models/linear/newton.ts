import { DenseDesign } from './dense-design';
import { Evaluator, type LinearProblem, type SolverListener } from './linear-problem';

const MAX_STEPS = 100;
const MAX_SWEEPS = 2000;

/**
 * Stop when a step's expected gain is below this share of the value. Single-precision scores can barely resolve less.
 */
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
  for (let step = 1; step <= MAX_STEPS; step++) {
    hessian ??= design.hessian(evaluator.curvatures).map((sum) => sum / objective.totalWeight);
    const { target, expectedGain } = minimiseQuadratic(problem, weights, evaluator.gradient(), hessian.slice());
    // The constant stops the weights from growing forever when the classes are separable.
    if (expectedGain <= TOLERANCE * value + 1e-10) {
      weights = target;
      break;
    }
    const lower = lineSearch(evaluator, weights, target, value);
    if (!lower) break;
    // Reuse the Hessian after a small step: it barely changes, and it is the most expensive part.
    if (expectedGain > SMALL_STEP * value || step % 4 === 0) hessian = undefined;
    ({ weights, value } = lower);
    onValue?.(value);
    onProgress(1 - 0.7 ** step);
  }
  weights[featureCount] -= design.means.reduce((sum, mean, i) => sum + mean * weights[i], 0);
  return weights;
}

/** Backtracks from `target` towards `from`, and returns the first point whose value is below `ceiling`. */
function lineSearch(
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

/** Uses coordinate descent, which needs no matrix inverse and so handles duplicate or constant features. */
function minimiseQuadratic(
  { l1, l2, featureCount }: LinearProblem,
  from: Float64Array,
  gradient: Float64Array,
  hessian: Float64Array,
): { target: Float64Array; expectedGain: number } {
  const size = featureCount + 1;
  for (let i = 0; i < size; i++) hessian[i * size + i] *= 1 + DAMPING;
  const target = from.slice();
  let expectedGain = 0;
  for (let sweep = 0, gain = Infinity; sweep < MAX_SWEEPS && gain > 1e-8 * expectedGain; sweep++) {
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
    expectedGain += gain;
  }
  return { target, expectedGain };
}
