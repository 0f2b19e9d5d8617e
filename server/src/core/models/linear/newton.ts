import type { OnProgress } from '../../formats/byte-input';
import { Evaluator, type LinearProblem } from './linear-problem';

const MOST_STEPS = 100;
const MOST_SWEEPS = 5000;
const TOLERANCE = 1e-9;

/** Leaves some curvature to a feature that is constant within each set, so that rounding cannot send its weight far off. */
const DAMPING = 1e-10;

/**
 * Proximal Newton: each step minimises a quadratic model of the loss, plus the exact penalties. With few features that
 * takes about ten passes over the rows, whatever the features' scales, and L1 gives exact zeros.
 */
export function solveByNewton(problem: LinearProblem, onProgress: OnProgress): Float64Array {
  const evaluator = new Evaluator(problem);
  let weights: Float64Array = new Float64Array(problem.featureCount + 1);
  weights[problem.featureCount] = problem.objective.bestConstant;
  let value = evaluator.at(weights);
  for (let step = 1; step <= MOST_STEPS; step++) {
    const target = minimiseQuadratic(problem, weights, evaluator.gradient(), hessianOf(problem, evaluator.curvatures));
    let next = target;
    let nextValue = evaluator.at(next);
    for (let share = 0.5; !(nextValue <= value); share /= 2) {
      if (share < 1e-9) return weights;
      next = weights.map((weight, i) => weight + share * (target[i] - weight));
      nextValue = evaluator.at(next);
    }
    const gain = value - nextValue;
    [weights, value] = [next, nextValue];
    onProgress(1 - 0.7 ** step);
    // The second term ends the endless growth of the weights where the classes are separable.
    if (gain <= TOLERANCE * value + TOLERANCE / 100) break;
  }
  return weights;
}

/** Row-major and symmetric, with the intercept last. */
function hessianOf({ rows, start, featureCount, objective }: LinearProblem, curvatures: Float64Array): Float64Array {
  const size = featureCount + 1;
  const sums = new Float64Array(size * size);
  const mean = new Float64Array(size);
  const { index, value } = rows;
  for (let set = 0; set + 1 < start.length; set++) {
    for (let row = start[set]; row < start[set + 1]; row++) {
      const curvature = curvatures[row];
      for (let i = 0, count = rows.read(row); i < count; i++) {
        const weighted = curvature * value[i];
        const offset = index[i] * size;
        for (let j = 0; j <= i; j++) sums[offset + index[j]] += weighted * value[j];
        mean[index[i]] += weighted;
      }
      mean[featureCount] += curvature;
    }
    if (!objective.comparesWithinSets) continue;
    for (let i = 0; i < featureCount; i++) {
      for (let j = 0; j <= i; j++) sums[i * size + j] -= (i === j ? 1 - DAMPING : 1) * mean[i] * mean[j];
    }
    mean.fill(0);
  }
  sums.set(mean, featureCount * size);

  // Each pair of features was summed on one side of the diagonal or the other.
  return sums.map((sum, cell) => {
    const mirror = (cell % size) * size + Math.floor(cell / size);
    return (cell === mirror ? sum : sum + sums[mirror]) / objective.totalWeight;
  });
}

/** Coordinate descent, which needs no inverse and so copes with features that repeat or never vary. */
function minimiseQuadratic(
  { l1, l2, featureCount }: LinearProblem,
  from: Float64Array,
  gradient: Float64Array,
  hessian: Float64Array,
): Float64Array {
  const size = featureCount + 1;
  const weights = from.slice();
  for (let sweep = 0, totalGain = 0; sweep < MOST_SWEEPS; sweep++) {
    let gain = 0;
    for (let i = 0; i < size; i++) {
      const curvature = hessian[i * size + i];
      if (curvature <= 0) continue;
      const pull = curvature * weights[i] - gradient[i];
      const best =
        i === featureCount ? pull / curvature : (pull - Math.max(-l1, Math.min(l1, pull))) / (curvature + l2);
      const change = best - weights[i];
      weights[i] = best;
      for (let j = 0; j < size; j++) gradient[j] += change * hessian[i * size + j];
      gain += curvature * change * change;
    }
    totalGain += gain;
    if (gain <= TOLERANCE * totalGain) break;
  }
  return weights;
}
