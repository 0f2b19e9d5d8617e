import type { Calibration } from '../../protocol/calibration';

/** The fit uses each word's few best candidates, because those are the ones that people read. */
const CANDIDATES_FITTED = 3;
/** The default calibration weighs as much as this many words. */
const PRIOR_WEIGHT = 3;
const BINS = 5;
const MAX_LOG_ODDS = 12;

/** One held-out word: its candidates' scores, best first, and which candidates are right. */
export interface JudgedSet {
  readonly scores: Float32Array;
  readonly isCorrect: readonly boolean[];
}

/**
 * The probability that each candidate is right: Platt scaling of its odds against the word's other candidates. A word can
 * have several right translations or none, so the probabilities need not sum to 1.
 */
export function probabilitiesOf(
  scores: Float32Array,
  { temperature, slope, intercept }: Calibration,
  count = scores.length,
): number[] {
  return logOddsOf(scores, temperature, count).map((odds) => sigmoid(slope * odds + intercept));
}

/** The calibration under which the held-out words are likeliest. With few words, it stays near `prior`. */
export function fitCalibration(sets: readonly JudgedSet[], prior: Calibration): Calibration {
  // The scale of the scores depends on the model, so the temperatures are relative to a typical lead.
  const leads = sets.flatMap(({ scores }) => (scores.length > 2 ? scores[0] - scores[2] : [])).sort((a, b) => a - b);
  const scale = leads.at(leads.length >> 1) || 1;
  const fits = [1 / 16, 1 / 8, 1 / 4, 1 / 2, 1].map((factor) => fitAt(sets, factor * scale, prior));
  return fits.reduce((best, fit) => (fit.loss < best.loss ? fit : best)).calibration;
}

/** The mean distance between stated probability and accuracy, over bins of equal size: the expected calibration error. */
export function calibrationError(predictions: readonly { probability: number; isCorrect: boolean }[]): number {
  const sorted = predictions.toSorted((a, b) => a.probability - b.probability);
  let total = 0;
  for (let bin = 0; bin < BINS; bin++) {
    const own = sorted.slice(Math.round((bin * sorted.length) / BINS), Math.round(((bin + 1) * sorted.length) / BINS));
    total += Math.abs(own.reduce((sum, { probability, isCorrect }) => sum + probability - Number(isCorrect), 0));
  }
  return total / sorted.length;
}

/** The error on each word's best candidate, when each fifth of the words is judged by a fit to the other four. */
export function crossValidatedError(sets: readonly JudgedSet[], prior: Calibration): number {
  const folds = [0, 1, 2, 3, 4].map((fold) =>
    fitCalibration(
      sets.filter((_, i) => i % 5 !== fold),
      prior,
    ),
  );
  return calibrationError(
    sets.map(({ scores, isCorrect }, i) => ({
      probability: probabilitiesOf(scores, folds[i % 5], 1)[0],
      isCorrect: isCorrect[0],
    })),
  );
}

/** Logistic regression with two parameters, by Newton's method. */
function fitAt(
  sets: readonly JudgedSet[],
  temperature: number,
  prior: Calibration,
): { calibration: Calibration; loss: number } {
  const xs = sets.flatMap(({ scores }) => logOddsOf(scores, temperature, CANDIDATES_FITTED));
  const ys = sets.flatMap(({ isCorrect }) => isCorrect.slice(0, CANDIDATES_FITTED).map(Number));
  let [slope, intercept] = [0, 0];
  for (let step = 0; step < 12; step++) {
    let [gs, gi] = [PRIOR_WEIGHT * (slope - prior.slope), PRIOR_WEIGHT * (intercept - prior.intercept)];
    let [hss, hsi, hii] = [PRIOR_WEIGHT, 0, PRIOR_WEIGHT];
    for (let i = 0; i < xs.length; i++) {
      const p = sigmoid(slope * xs[i] + intercept);
      gs += (p - ys[i]) * xs[i];
      gi += p - ys[i];
      hss += p * (1 - p) * xs[i] * xs[i];
      hsi += p * (1 - p) * xs[i];
      hii += p * (1 - p);
    }
    const determinant = hss * hii - hsi * hsi;
    slope -= (hii * gs - hsi * gi) / determinant;
    intercept -= (hss * gi - hsi * gs) / determinant;
  }
  // A better score must never give a lower probability.
  slope = Math.max(slope, 0.01);
  const loss = xs.reduce((sum, x, i) => sum - Math.log(sigmoid((2 * ys[i] - 1) * (slope * x + intercept))), 0);
  return { calibration: { temperature, slope, intercept }, loss };
}

function logOddsOf(scores: Float32Array, temperature: number, count: number): number[] {
  let total = 0;
  for (const score of scores) total += Math.exp((score - scores[0]) / temperature);
  return Array.from(scores.subarray(0, count), (score) => {
    const own = Math.exp((score - scores[0]) / temperature);
    return Math.max(-MAX_LOG_ODDS, Math.min(MAX_LOG_ODDS, Math.log(own / Math.max(total - own, 1e-12))));
  });
}

function sigmoid(x: number): number {
  return 1 / (1 + Math.exp(-x));
}
