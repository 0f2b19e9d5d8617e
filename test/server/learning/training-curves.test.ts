import { expect, test } from 'vitest';
import { Ensemble } from '../../../server/src/learning/models/ensemble/ensemble';
import type { Model } from '../../../server/src/learning/models/model';
import { createObjective } from '../../../server/src/learning/models/objectives';
import { PerceptronModel } from '../../../server/src/learning/models/perceptron/perceptron-model';
import type { TrainingCurve } from '../../../server/src/protocol/analysis';
import { fit, linear, network, pointSets, trees } from '../../support/learning';

const noisySets = (features: number) => pointSets(([a, b], random) => a + b / 2 + random.next(), { features });

async function learn(model: Model, sets = noisySets(3)) {
  const curves: TrainingCurve[] = [];
  const trained = await fit(model, sets, { onCurve: (curve: TrainingCurve) => curves.push(curve) });
  return { curves, trained };
}

test.each<[string, Model, number]>([
  ["Newton's method", linear(), 3],
  ['the quasi-Newton method', linear({ degree: 2 }), 23],
  ['a network', network(), 3],
  ['trees', trees(), 3],
])("the curve of %s falls to the fitted model's own loss", async (_, model, features) => {
  const sets = noisySets(features);
  const { curves, trained } = await learn(model, sets);
  const objective = createObjective('logistic', sets);
  const scores = Float64Array.from(trained.score(sets));
  const loss = objective.evaluate(scores, scores.slice(), scores.slice()) / objective.totalWeight;
  expect(curves).toHaveLength(1);
  expect(curves[0].losses[0]).toBeGreaterThan(loss);
  expect(curves[0].losses.at(-1)).toBeCloseTo(loss, 2);
});

test('an ensemble reports the curves in member order, whichever member finishes first', async () => {
  const { curves } = await learn(
    new Ensemble([new PerceptronModel(), trees({ rounds: 7 }), network(), linear(), linear()]),
  );
  expect(curves.map(({ model, step }) => `${model} by ${step}`)).toEqual([
    'MyPerceptronModel by epoch',
    'BoostedTrees by round',
    'NeuralNetwork by epoch',
    'LinearModel 4 by step',
    'LinearModel 5 by step',
  ]);
  expect(curves[0].losses.length).toBeGreaterThan(5);
  expect([curves[1].losses.length, curves[2].losses.length]).toEqual([8, 30]);
});
