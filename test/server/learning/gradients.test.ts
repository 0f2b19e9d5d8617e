import { expect, test } from 'vitest';
import { Random } from '../../../server/src/base/collections/random';
import { labelsOf } from '../../../server/src/learning/data/candidate-sets';
import { readRows } from '../../../server/src/learning/data/row-reader';
import { Interactions } from '../../../server/src/learning/models/linear/interactions';
import { Evaluator } from '../../../server/src/learning/models/linear/linear-problem';
import { solveByNewton } from '../../../server/src/learning/models/linear/newton';
import { solveByQuasiNewton } from '../../../server/src/learning/models/linear/quasi-newton';
import { Network } from '../../../server/src/learning/models/network/network';
import { createObjective, objectiveNames } from '../../../server/src/learning/models/objectives';
import { pointSets } from '../../support/learning';

function derivative(of: () => number, values: Float32Array | Float64Array, index: number, step = 1e-5) {
  const original = values[index];
  const at = (offset: number) => {
    values[index] = original + offset;
    return of();
  };
  const slope = (at(step) - at(-step)) / (2 * step);
  values[index] = original;
  return slope;
}

const targets = {
  start: Uint32Array.of(0, 4, 4, 6, 9),
  loss: Float32Array.of(0, 1, 0, 1, 1, 1, 0.5, 0.2, 0.7),
  importance: Float32Array.of(1, 3, 0.5, 1, 1, 1, 0, 2, 1),
};

test('the lowest loss in a set is labelled correct, unless all its candidates are equally wrong', () => {
  expect([...labelsOf(targets)]).toEqual([1, -1, 1, -1, -1, -1, -1, 1, -1]);
});

test.each(objectiveNames)('the slopes of the %s objective match its values', (name) => {
  const objective = createObjective(name, targets);
  const scores = Float64Array.of(0.3, -1, 2, 0.5, -4, 1, 0.1, 0.2, 3);
  const evaluate = () => {
    const [slopes, curvatures] = [new Float64Array(9), new Float64Array(9)];
    return { value: objective.evaluate(scores, slopes, curvatures), slopes, curvatures };
  };
  const { slopes, curvatures } = evaluate();
  scores.forEach((_, row) => {
    expect(slopes[row]).toBeCloseTo(
      derivative(() => evaluate().value, scores, row),
      6,
    );
    if (name === 'listwise' && row < 6) return;
    const curvature = name === 'listwise' ? curvatures[row] * (1 - curvatures[row]) : curvatures[row];
    expect(curvature).toBeCloseTo(
      derivative(() => evaluate().slopes[row], scores, row),
      6,
    );
  });
});

test("the network's gradient matches its outputs", () => {
  const random = new Random(1);
  const network = new Network(3, 20, 5);
  for (const values of [network.inputs, network.weights]) values.forEach((_, i) => (values[i] = random.next() - 0.5));
  const slopes = Float64Array.of(1, -2, 0.5, 0, 3);
  const loss = () => [...network.forward(5)].reduce((sum, score, row) => sum + score * slopes[row], 0);
  loss();
  network.backward(slopes);
  network.weights.forEach((_, i) =>
    expect(network.gradient[i]).toBeCloseTo(derivative(loss, network.weights, i, 0.02), 3),
  );
});

const sets = pointSets(([a, b], random) => a + b / 2 + 2 * random.next(), { sets: 100 });
const [small, middling, useless] = sets.features.columns;
const awkward = [small, middling.map((value) => 100 * value + 30), useless, small, new Float32Array(400)];
const names = ['small', 'large', 'useless', 'repeated', 'zero'];

test('the gradient of a linear model with cubic interactions matches its loss', () => {
  const interactions = new Interactions(3, [2, 0], 3);
  expect(interactions.terms.map((term) => term.join(''))).toEqual(['22', '222', '220', '20', '200', '00', '000']);
  const rows = interactions.extend(readRows(sets.features, sets.features.names));
  const objective = createObjective('logistic', sets);
  const evaluator = new Evaluator({ rows, start: sets.start, featureCount: 10, objective, l1: 0, l2: 0 });
  const weights = Float64Array.from({ length: 11 }, (_, i) => Math.sin(i));
  evaluator.at(weights);
  evaluator.gradient().forEach((slope, i) =>
    expect(slope).toBeCloseTo(
      derivative(() => evaluator.at(weights), weights, i),
      7,
    ),
  );
});

const penalties = [
  [0, 0],
  [0.08, 0],
  [0, 0.5],
  [0.08, 0.1],
];

test.each(objectiveNames.flatMap((name) => penalties.map(([l1, l2]) => [name, l1, l2] as const)))(
  'with %s loss, l1 %d and l2 %d, both solvers reach a minimum',
  (name, l1, l2) => {
    const rows = readRows({ names, columns: awkward }, names);
    const problem = { rows, start: sets.start, featureCount: 5, objective: createObjective(name, sets), l1, l2 };
    for (const solve of [solveByNewton, solveByQuasiNewton]) {
      const weights = solve(problem, { onProgress() {}, onWarning: (code) => expect.fail(code) });
      const evaluator = new Evaluator(problem);
      evaluator.at(weights);
      const gradient = evaluator.gradient();
      expect(gradient[5]).toBeCloseTo(0, 3);
      names.forEach((_, i) => {
        const slope = gradient[i] + l2 * weights[i];
        const scale = Math.max(1, ...awkward[i]);
        if (weights[i] === 0) expect(Math.abs(slope)).toBeLessThanOrEqual(l1 + 1e-4);
        else expect((slope + l1 * Math.sign(weights[i])) / scale).toBeCloseTo(0, 3);
      });
      expect(weights[2] === 0).toBe(l1 > 0);
    }
  },
);
