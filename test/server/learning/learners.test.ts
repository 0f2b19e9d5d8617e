import path from 'node:path';
import { describe, expect, test } from 'vitest';
import type { CandidateSets } from '../../../server/src/learning/data/candidate-sets';
import { collect } from '../../../server/src/learning/data/dataset';
import { sparseRowsOf } from '../../../server/src/learning/data/feature-matrix';
import { readModelFile, writeModelFiles } from '../../../server/src/learning/model-file';
import { Ensemble } from '../../../server/src/learning/models/ensemble/ensemble';
import type { Model } from '../../../server/src/learning/models/model';
import { fit, linear, network, pointSets, top1, trees } from '../../support/learning';
import { scratchFolder } from '../../support/scratch';

type TrueScore = (point: number[]) => number;
const product: TrueScore = ([a, b]) => a * b;
const tripleProduct: TrueScore = ([a, b, c]) => a * b * c;
const stripes: TrueScore = ([a]) => Math.cos(4 * Math.PI * a);

test.each<[string, TrueScore, Model, Model]>([
  ['quadratic interactions', product, linear({ degree: 2 }), linear()],
  ['cubic interactions', tripleProduct, linear({ degree: 3 }), linear({ degree: 2 })],
  [
    'chosen interactions',
    product,
    linear({ degree: 2, interacting: ['x0', 'x1'] }),
    linear({ degree: 2, interacting: ['x0', 'x2'] }),
  ],
  ['a hidden layer', product, network(), network({ units: 1 })],
  ['a listwise network', product, network({ loss: 'listwise' }), linear({ loss: 'listwise' })],
  ['trees', stripes, trees({ bins: 256, loss: 'listwise' }), linear({ degree: 3 })],
  ['deep listwise trees', product, trees({ loss: 'listwise' }), trees({ loss: 'listwise', depth: 1 })],
  [
    'trees on samples',
    stripes,
    trees({ bins: 256, loss: 'listwise', rowShare: 0.3, featureShare: 0.6, learningRate: 0.1 }),
    trees({ bins: 2 }),
  ],
])('%s solve a problem that a weaker model cannot', async (_, trueScore, strong, weak) => {
  const [training, unseen] = [pointSets(trueScore, { sets: 1000 }), pointSets(trueScore, { seed: 2 })];
  expect(top1(await fit(strong, training), unseen)).toBeGreaterThan(0.85);
  expect(top1(await fit(weak, training), unseen)).toBeLessThan(0.6);
});

test('a ranking objective is not misled by a feature whose level differs from set to set', async () => {
  const sets = pointSets(([a, b]) => a + b / 2);
  const [a] = sets.features.columns;
  a.forEach((value, row) => (a[row] = value + 20 * (Math.floor(row / 4) % 7)));
  expect(top1(await fit(linear({ loss: 'listwise' }), sets), sets)).toBeGreaterThan(0.99);
  expect(top1(await fit(linear(), sets), sets)).toBeLessThan(0.6);
});

const asSparse = (sets: CandidateSets) => ({
  ...sets,
  features: { names: sets.features.names, rows: sparseRowsOf(sets.features, sets.loss.length) },
});

describe.each<[string, Model]>([
  ['a linear model', linear({ l2: 0.001 })],
  ['a cubic model', linear({ degree: 3, l2: 0.001, loss: 'squared' })],
  ['a network', network({ epochs: 5 })],
  ['an ensemble', new Ensemble([linear({ l2: 0.001 }), trees({ rounds: 5 })])],
  ['trees', trees({ rowShare: 0.5, rounds: 20 })],
])('%s', (_, model) => {
  const sets = pointSets(([a, b, c]) => a + b * c, { sets: 150 });

  test('reloads to the same scores', async () => {
    const trained = await fit(model, sets);
    const file = path.join(scratchFolder(), 'train.model');
    await writeModelFiles(file, trained);
    expect((await readModelFile(file)).score(sets)).toEqual(trained.score(sets));
    expect(trained.describe()).toMatch(/^x2\t/m);
  });

  test("shares a candidate's score among its features", async () => {
    const trained = await fit(model, sets);
    const scores = trained.score(sets);
    for (const row of [0, 333, 599]) {
      const { base, contributions } = trained.explain(sets, row);
      expect([...contributions.keys()].sort()).toEqual(['x0', 'x1', 'x2']);
      expect([...contributions.values()].reduce((sum, share) => sum + share, base)).toBeCloseTo(scores[row], 3);
    }
  });

  test('learns the same from sparse rows, and finds its features by name', async () => {
    const [x0, x1, x2] = sets.features.columns;
    const shuffled = { ...sets, features: { names: ['x2', 'unseen', 'x0', 'x1'], columns: [x2, x0, x0, x1] } };
    const expected = (await fit(model, sets)).score(sets);
    const trained = await fit(model, asSparse(sets));
    for (const scores of [trained.score(shuffled), trained.score(asSparse(shuffled))]) {
      scores.forEach((score, row) => expect(score).toBeCloseTo(expected[row], 4));
    }
  });

  test('obeys importance weights', async () => {
    const halves = [pointSets(([a]) => a), pointSets(([a]) => -a)];
    const both = await collect(() => halves);
    for (const trusted of [0, 1]) {
      const importance = both.loss.map((_, row) => (Math.floor(row / 2000) === trusted ? 1 : 0));
      expect(top1(await fit(model, { ...both, importance }), halves[trusted])).toBeGreaterThan(0.8);
    }
  });
});

test("L1 removes a useless feature from a network's every unit", async () => {
  const trained = await fit(
    network({ l1: 0.02 }),
    pointSets(([a]) => a),
  );
  const { contributions } = trained.explain(
    pointSets(([a]) => a),
    0,
  );
  expect(Math.abs(contributions.get('x0')!)).toBeGreaterThan(0.1);
  expect(Math.abs(contributions.get('x2')!)).toBe(0);
});

test('a linear model learns from thousands of sparse features, while trees warn that they drop some', async () => {
  const batches = Array.from({ length: 600 }, (_, set) => ({
    start: Uint32Array.of(0, 2),
    loss: Float32Array.of(0.4, 0.1),
    features: { names: [`bad${set}`, `good${set}`], columns: [Float32Array.of(1, 0), Float32Array.of(0, 1)] },
  }));
  const sets = await collect(() => batches);
  const trained = await fit(linear({ l2: 1e-4 }), sets);
  expect(batches.map((batch) => trained.score(batch)).filter(([bad, good]) => good > bad)).toHaveLength(600);

  const warnings: string[] = [];
  await fit(trees({ rounds: 1 }), sets, { onWarning: (code: string) => warnings.push(code) });
  expect(warnings).toEqual(['too-many-features']);
});
