import { expect, test } from 'vitest';
import { Random } from '../../../server/src/core/collections/random';
import { solveByNewton } from '../../../server/src/core/models/linear/newton';
import { pointLosses } from '../../../server/src/core/models/losses';

const random = new Random(3);
const noise = (scale: number) => Float32Array.from({ length: 400 }, () => scale * random.next());
const [small, large, useless] = [noise(1), noise(100), noise(1)];
const columns = [small, large, useless, small, new Float32Array(400)];
const labels = small.map((value, row) => (value + large[row] / 100 + random.next() > 1.8 ? 1 : -1));

test.each(Object.entries(pointLosses))('the derivatives of %s loss match its values', (_, loss) => {
  const derivative = (of: (score: number) => number, at: number) => (of(at + 1e-5) - of(at - 1e-5)) / 2e-5;
  for (const [score, label] of [
    [-3, 1],
    [0.4, 1],
    [2, -1],
  ]) {
    expect(loss.slope(score, label)).toBeCloseTo(
      derivative((s) => loss.value(s, label), score),
      6,
    );
    expect(loss.curvature(score)).toBeCloseTo(
      derivative((s) => loss.slope(s, label), score),
      6,
    );
  }
});

test.each([
  ['logistic', 0, 0],
  ['logistic', 0.02, 0],
  ['logistic', 0.01, 0.1],
  ['squared', 0, 0.5],
  ['squared', 0.05, 0],
] as const)('%s loss with l1 %d and l2 %d ends where no direction leads down', (name, l1, l2) => {
  const loss = pointLosses[name];
  const weights = solveByNewton({ columns, labels, loss, l1, l2 }, () => {});
  const scoreOf = (row: number) => columns.reduce((sum, column, i) => sum + weights[i] * column[row], weights[5]);
  const slopeOf = (valueOf: (row: number) => number) =>
    [...labels].reduce((sum, label, row) => sum + loss.slope(scoreOf(row), label) * valueOf(row), 0) / labels.length;

  expect(slopeOf(() => 1)).toBeCloseTo(0, 5);
  columns.forEach((column, i) => {
    const slope = slopeOf((row) => column[row]) + l2 * weights[i];
    if (weights[i] === 0) expect(Math.abs(slope)).toBeLessThanOrEqual(l1 + 1e-5);
    else expect(slope + l1 * Math.sign(weights[i])).toBeCloseTo(0, 4);
  });
  expect(weights[2] === 0).toBe(l1 > 0);
});

test('separable rows give finite weights that separate them', () => {
  const problem = { columns: [Float32Array.of(0, 1, 2, 3)], labels: Float32Array.of(-1, -1, 1, 1), l1: 0, l2: 0 };
  const [weight, intercept] = solveByNewton({ ...problem, loss: pointLosses.logistic }, () => {});
  expect(-intercept / weight).toBeCloseTo(1.5, 2);
});
