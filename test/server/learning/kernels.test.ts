// Compares the SIMD kernels with plain code that computes the same thing.
import { expect, test } from 'vitest';
import { Random } from '../../../server/src/base/collections/random';
import { readRows, scoreRows } from '../../../server/src/learning/data/row-reader';
import { Interactions } from '../../../server/src/learning/models/linear/interactions';
import { Evaluator } from '../../../server/src/learning/models/linear/linear-problem';
import { PolynomialDesign } from '../../../server/src/learning/models/linear/polynomial-design';
import { exponentiate } from '../../../server/src/learning/models/loss-kernels';
import { createObjective } from '../../../server/src/learning/models/objectives';
import { bitwiseScorer } from '../../../server/src/learning/models/trees/bitwise-scorer';
import type { SavedTrees } from '../../../server/src/learning/models/trees/trained-trees';
import { isBranch, leafCountOf, type TreeNode } from '../../../server/src/learning/models/trees/tree';
import { walkingScorer } from '../../../server/src/learning/models/trees/walking-scorer';
import type { TrainingCurve } from '../../../server/src/protocol/analysis';
import { fit, network, pointSets, trees } from '../../support/learning';

test('exponentials are right to 14 digits, down to 0', () => {
  const inputs = Float64Array.from({ length: 2001 }, (_, i) => -700 * (i / 2000) ** 3);
  const values = inputs.slice();
  exponentiate(values);
  expect(Math.max(...values.map((value, i) => Math.abs(value / Math.exp(inputs[i]) - 1)))).toBeLessThan(1e-14);
  const extremes = Float64Array.of(0, -800, -1e300, -Infinity, NaN);
  exponentiate(extremes);
  expect([...extremes]).toEqual([1, 0, 0, 0, NaN]);
});

test('the logistic loss of many weighted rows is the sum of their losses', () => {
  const sets = pointSets(([a]) => a, { sets: 701, size: 3 });
  const importance = sets.loss.map((_, row) => (row < 1500 ? 1 : row % 3));
  const scores = Float64Array.from(sets.features.columns[1], (value) => 40 * value ** 5);
  const lossOf = (score: number, row: number) => Math.log1p(Math.exp(sets.loss[row] === 0 ? -score : score));
  expect(
    createObjective('logistic', { ...sets, importance }).evaluate(scores, scores.slice(), scores.slice()),
  ).toBeCloseTo(
    scores.reduce((sum, score, row) => sum + importance[row] * lossOf(score, row), 0),
    8,
  );
});

test.each([0, 1, 5, 8])('both scorers send each row to its leaf in trees of depth %d', (depth) => {
  const random = new Random(depth);
  const values = [-Infinity, -1, -0, 0, 0.25, 0.5, 3, Infinity, NaN];
  const grow = (levels: number): TreeNode => {
    const value = Math.fround(random.next());
    if (levels === 0 || (levels < depth && random.next() < 0.15)) return { value };
    const [feature, threshold] = [random.below(3), values[1 + random.below(6)]];
    return { value, feature, threshold, gain: 1, low: grow(levels - 1), high: grow(levels - 1) };
  };
  const forest = { names: ['a', 'b', 'c', 'unused'], base: 0.1, trees: Array.from({ length: 7 }, () => grow(depth)) };
  const columns = forest.names.map(() => new Float32Array(301).map(() => values[random.below(values.length)]));
  const walk = (node: TreeNode, row: number): number =>
    isBranch(node) ? walk(columns[node.feature][row] > node.threshold ? node.high : node.low, row) : node.value;
  const expected = columns[0].map((_, row) => forest.trees.reduce((sum, tree) => sum + walk(tree, row), forest.base));
  for (const scorer of [bitwiseScorer, walkingScorer]) expect(scorer(forest)(columns, 301)).toEqual(expected);
});

test.each([
  [4, false],
  [14, true],
])('trees of depth %d are fitted on the scores that they give afterwards', async (depth, hasManyLeaves) => {
  const sets = pointSets((_, random) => random.next(), { sets: 1501, size: 3 });
  const curves: TrainingCurve[] = [];
  const model = trees({ depth, rounds: 3, bins: 256, l2: 0, minLeafWeight: 0, rowShare: 0.9 });
  const trained = await fit(model, sets, { onCurve: (curve: TrainingCurve) => curves.push(curve) });
  expect((trained.save() as SavedTrees).trees.some((tree) => leafCountOf(tree) > 256)).toBe(hasManyLeaves);
  const scores = Float64Array.from(trained.score(sets));
  const loss = createObjective('logistic', sets).evaluate(scores, scores.slice(), scores.slice());
  expect(curves[0].losses.at(-1)).toBeCloseTo(loss / scores.length, 6);
});

test('a network gives each row of several chunks the score that it explains', async () => {
  const sets = pointSets(([a, b]) => a * b, { sets: 161, size: 3 });
  const trained = await fit(network({ epochs: 1 }), sets);
  trained.score(sets).forEach((score, row) => {
    const { base, contributions } = trained.explain(sets, row);
    expect(score).toBeCloseTo(
      [...contributions.values()].reduce((sum, share) => sum + share, base),
      3,
    );
  });
});

test.each([2, 3])('the dense products of degree %d are those that are read row by row', (degree) => {
  const sets = pointSets(([a]) => a, { sets: 43, size: 3, features: 9 });
  const interactions = new Interactions(9, [8, 0, 3, 4, 1, 6], degree);
  const rows = interactions.extend(readRows(sets.features, sets.features.names));
  const featureCount = 9 + interactions.terms.length;
  const weights = Float64Array.from({ length: featureCount + 1 }, (_, i) => Math.sin(i));
  const design = new PolynomialDesign(interactions).of(sets.features.columns);
  const [scores, expected] = [new Float64Array(129), new Float64Array(129)];
  design.multiply(weights, scores);
  scoreRows(rows, weights, weights[featureCount], expected);
  scores.forEach((score, row) => expect(score).toBeCloseTo(expected[row], 11));

  const problem = { rows, start: sets.start, featureCount, objective: createObjective('logistic', sets), l1: 0, l2: 0 };
  const [dense, read] = [{ ...problem, design }, problem].map((each) => {
    const evaluator = new Evaluator(each);
    evaluator.at(weights);
    return evaluator.gradient();
  });
  dense.forEach((slope, i) => expect(slope).toBeCloseTo(read[i], 11));
});

test('both ways to fill a histogram give the same trees', async () => {
  const sets = pointSets((x) => x[0] * x[4] + x[10], { sets: 101, size: 21, features: 11 });
  // Constant features are never chosen, but with so many, the rows are too long to be copied.
  const constants = Array.from({ length: 60 }, (_, i) => `constant ${i}`);
  const names = [...sets.features.names, ...constants];
  const columns = [...sets.features.columns, ...constants.map(() => new Float32Array(sets.loss.length))];
  const model = trees({ rounds: 3, depth: 4, bins: 256 });
  const [copied, inPlace] = [await fit(model, sets), await fit(model, { ...sets, features: { names, columns } })];
  expect((copied.save() as SavedTrees).trees.every(isBranch)).toBe(true);
  expect((copied.save() as SavedTrees).trees).toEqual((inPlace.save() as SavedTrees).trees);
});
