import { featureScales } from '../../data/row-reader';
import { Evaluator, type LinearProblem, type SolverListener } from './linear-problem';

const MAX_STEPS = 1000;
const HISTORY_SIZE = 15;

/** Stop when the last `HISTORY_SIZE` steps together lowered the value by less than this share. */
const TOLERANCE = 1e-6;

interface Step {
  move: Float64Array;
  gradientChange: Float64Array;
}

/**
 * OWL-QN: limited-memory BFGS that stays within one orthant in each step, so that L1 gives exact zeros. Used when there
 * are too many features for a full Hessian.
 */
export function solveByQuasiNewton(
  problem: LinearProblem,
  { onProgress, onWarning, onValue }: SolverListener,
): Float64Array {
  const { rows, featureCount, l1, l2 } = problem;
  const evaluator = new Evaluator(problem);
  const scales = featureScales(rows, evaluator.slopes.length, featureCount + 1);
  const stepSizes = scales.map((scale) => 1 / (scale * scale + l2));
  const smoothGradient = (weights: Float64Array): Float64Array =>
    evaluator.gradient().map((slope, i) => (i < featureCount ? slope + l2 * weights[i] : slope));
  const isPenalised = (i: number): boolean => l1 > 0 && i < featureCount;

  let weights: Float64Array = new Float64Array(featureCount + 1);
  weights[featureCount] = problem.objective.bestConstant;
  const values = [evaluator.at(weights)];
  onValue?.(values[0]);
  let gradient = smoothGradient(weights);
  const history: Step[] = [];
  for (let step = 1; step <= MAX_STEPS; step++) {
    const pseudoGradient = gradient.map((slope, i) => (isPenalised(i) ? slopeWithL1(slope, weights[i], l1) : slope));
    const direction = timesInverseHessian(pseudoGradient, history, stepSizes);
    const value = values[step - 1];
    let next = weights;
    for (let length = 1; values.length === step; length /= 2) {
      if (length < 1e-12) return weights;
      next = weights.map((weight, i) => {
        const moved = weight - length * direction[i];
        const orthant = weight === 0 ? -pseudoGradient[i] : weight;
        return isPenalised(i) && moved * orthant <= 0 ? 0 : moved;
      });
      const nextValue = evaluator.at(next);
      const expectedGain = dot(pseudoGradient, difference(weights, next));
      if (nextValue < value - 1e-4 * Math.max(0, expectedGain)) values.push(nextValue);
    }

    const nextGradient = smoothGradient(next);
    const taken = { move: difference(next, weights), gradientChange: difference(nextGradient, gradient) };
    if (dot(taken.move, taken.gradientChange) > 0 && history.push(taken) > HISTORY_SIZE) history.shift();
    [weights, gradient] = [next, nextGradient];
    onValue?.(values[step]);
    onProgress(1 - 0.99 ** step);
    if (values[step - HISTORY_SIZE] - values[step] <= TOLERANCE * values[step] + TOLERANCE / 100) return weights;
  }
  onWarning('not-converged', `The linear model did not converge in ${MAX_STEPS} steps. Use a larger l2.`);
  return weights;
}

/**
 * The slope including the L1 term. At 0, where |w| has no derivative, uses the descending side, or 0 if there is none.
 */
function slopeWithL1(slope: number, weight: number, l1: number): number {
  return weight === 0 ? slope - Math.max(-l1, Math.min(l1, slope)) : slope + l1 * Math.sign(weight);
}

/** The two-loop recursion, starting from a diagonal that undoes the features' scales. */
function timesInverseHessian(vector: Float64Array, history: Step[], diagonal: Float64Array): Float64Array {
  const result = vector.slice();
  const shares = history.toReversed().map(({ move, gradientChange }) => {
    const share = dot(move, result) / dot(move, gradientChange);
    addScaled(result, -share, gradientChange);
    return share;
  });
  const last = history.at(-1);
  const scaled = last?.gradientChange.map((change, i) => change * diagonal[i]);
  const scale = last && scaled ? dot(last.move, last.gradientChange) / dot(scaled, last.gradientChange) : 1;
  for (let i = 0; i < result.length; i++) result[i] *= scale * diagonal[i];
  history.forEach(({ move, gradientChange }, i) => {
    addScaled(result, shares[history.length - 1 - i] - dot(gradientChange, result) / dot(move, gradientChange), move);
  });
  return result;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function difference(a: Float64Array, b: Float64Array): Float64Array {
  return a.map((value, i) => value - b[i]);
}

function addScaled(target: Float64Array, scale: number, vector: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += scale * vector[i];
}
