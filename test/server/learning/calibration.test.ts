import { expect, test } from 'vitest';
import { Random } from '../../../server/src/base/collections/random';
import {
  calibrationError,
  crossValidatedError,
  fitCalibration,
  type JudgedSet,
  probabilitiesOf,
} from '../../../server/src/learning/evaluation/calibration';

const neutral = { temperature: 1, slope: 1, intercept: 0 };

/** The right candidate is drawn by the softmax of the scores, which are then multiplied by `scale`. */
function judgedSets(count: number, scale: number): JudgedSet[] {
  const random = new Random(1);
  return Array.from({ length: count }, () => {
    const scores = Float32Array.from({ length: 5 }, () => 8 * random.next()).sort((a, b) => b - a);
    const noisy = Array.from(scores, (score) => score - Math.log(-Math.log(random.next())));
    return {
      scores: scores.map((score) => scale * score),
      isCorrect: noisy.map((each) => each === Math.max(...noisy)),
    };
  });
}

test.each([0.01, 100])('about nine in ten candidates shown at 0.9 are right, with scores scaled by %d', (scale) => {
  const sets = judgedSets(1500, scale);
  const calibration = fitCalibration(sets, neutral);
  const sure = sets.filter(({ scores }) => Math.abs(probabilitiesOf(scores, calibration)[0] - 0.9) < 0.05);
  expect(sure.filter(({ isCorrect }) => isCorrect[0]).length / sure.length).toBeCloseTo(0.9, 1);
  expect(crossValidatedError(sets, neutral)).toBeLessThan(0.05);
});

test('the error is the distance between the stated probability and the accuracy', () => {
  const halfRight = (probability: number) =>
    Array.from({ length: 100 }, (_, i) => ({ probability, isCorrect: i % 2 === 0 }));
  expect(calibrationError(halfRight(0.5))).toBeCloseTo(0);
  expect(calibrationError(halfRight(0.9))).toBeCloseTo(0.4);
});

test.each([
  ['no words', []],
  ['one candidate', [{ scores: Float32Array.of(1), isCorrect: [true] }]],
  ['tied scores', [{ scores: Float32Array.of(1, 1, 1), isCorrect: [false, true, false] }]],
  ['no right candidate', judgedSets(100, 1).map((set) => ({ ...set, isCorrect: set.isCorrect.map(() => false) }))],
  ['no mistake', judgedSets(100, 1).map((set) => ({ ...set, isCorrect: set.isCorrect.map((_, i) => i === 0) }))],
])('a fit to %s gives probabilities that fall with the score', (_, sets: JudgedSet[]) => {
  const [first, second] = probabilitiesOf(Float32Array.of(2, 1), fitCalibration(sets, neutral));
  expect(first).toBeLessThanOrEqual(1);
  expect(first).toBeGreaterThan(second);
  expect(second).toBeGreaterThanOrEqual(0);
});
