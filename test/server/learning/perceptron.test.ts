import { describe, expect, test } from 'vitest';
import { Random } from '../../../server/src/base/collections/random';
import { concreteType } from '../../../server/src/factory/declare-type';
import { Registry } from '../../../server/src/factory/registry';
import { builtInTypes } from '../../../server/src/induction/authoring/built-in-types';
import { restoreModel } from '../../../server/src/learning/built-in-models';
import type { CandidateSets } from '../../../server/src/learning/data/candidate-sets';
import { inMemory } from '../../../server/src/learning/data/dataset';
import type { EpochPlan, Model } from '../../../server/src/learning/models/model';
import { modelType } from '../../../server/src/learning/models/model-type';
import { AveragedWeights } from '../../../server/src/learning/models/perceptron/averaged-weights';
import { defaultComparators } from '../../../server/src/learning/models/perceptron/comparators';
import { updaterType } from '../../../server/src/learning/models/perceptron/part-types';
import type { Example } from '../../../server/src/learning/models/perceptron/parts';
import {
  defaultSettings,
  PerceptronModel,
  type PerceptronSettings,
} from '../../../server/src/learning/models/perceptron/perceptron-model';
import { scoreRandomPair } from '../../../server/src/learning/models/perceptron/set-scorers';
import type { TrainedPerceptron } from '../../../server/src/learning/models/perceptron/trained-perceptron';
import { loadSpec } from '../../../server/src/project/spec-file';
import { fit, pointSets, top1 } from '../../support/learning';

const perceptron = (settings: Partial<PerceptronSettings> = {}) =>
  new PerceptronModel({ ...defaultSettings, ...settings });

async function construct(text: string, registry?: Registry) {
  const spec = await loadSpec({ text, name: 'spec' }, { workingDirectory: process.cwd(), registry });
  return (await spec.getLone(modelType)) as PerceptronModel;
}

/** Each candidate is its loss and its features. */
function setsOf(...sets: [number, Record<string, number>][][]): CandidateSets {
  const rows = sets.flat();
  const names = [...new Set(rows.flatMap(([, features]) => Object.keys(features)))];
  return {
    start: Uint32Array.from({ length: sets.length + 1 }, (_, set) => sets.slice(0, set).flat().length),
    loss: Float32Array.from(rows, ([loss]) => loss),
    features: { names, columns: names.map((name) => Float32Array.from(rows, ([, features]) => features[name] ?? 0)) },
  };
}

async function weightsAfter(model: Model, sets: CandidateSets, plan: Partial<EpochPlan> = {}) {
  const epochs = { devtest: inMemory(sets), maxEpochs: 1, ...plan };
  const { names, raw, averaged } = ((await fit(model, sets, { epochs })) as TrainedPerceptron).learned;
  const byName = (weights: readonly number[]) => Object.fromEntries(names.map((name, i) => [name, weights[i]]));
  return { raw: byName(raw), averaged: byName(averaged) };
}

// prettier-ignore
const choice = setsOf([[1, { a: 1, shared: 2 }], [0, { b: 1, shared: 2 }], [2, { c: 1 }]]);

describe('learning', () => {
  test('the average is over the weights after each earlier set', async () => {
    // prettier-ignore
    const sets = setsOf([[1, { a: 1 }], [0, { b: 1 }]], [[1, { b: 1 }], [0, { c: 1 }]], [[0, { c: 1 }]], [[1, {}], [0, { d: 1 }]]);
    expect(await weightsAfter(perceptron({ stepSize: 3 }), sets)).toEqual({
      raw: { a: -3, b: 0, c: 3, d: 3 },
      averaged: { a: -3, b: 1, c: 2, d: 0 },
    });
  });

  test("MIRA's step closes the weighted gap in loss, up to the clip", async () => {
    const sets = { ...choice, setWeight: Float32Array.of(3) };
    expect((await weightsAfter(await construct('MiraStyleModel(name("m"), mira_clip(9.0))'), sets)).raw).toEqual({
      a: -1.5,
      b: 1.5,
    });
    expect((await weightsAfter(await construct('MiraStyleModel(name("m"), mira_clip(0.25))'), sets)).raw).toEqual({
      a: -0.25,
      b: 0.25,
    });
  });

  test.each(['PerceptronModel', 'MiraStyleModel'])('%s stops by itself, and learns from noisy labels', async (type) => {
    const trueScore = ([x, y]: number[]) => 2 * x - y;
    const noisy = pointSets((point, random) => trueScore(point) + random.next());
    const trained = await fit(await construct(`${type}(name("m"))`), noisy);
    expect(top1(trained, pointSets(trueScore, { seed: 2 }))).toBeGreaterThan(0.93);
  });

  test('without a devtest, a correct candidate that always comes first is still learned', async () => {
    // prettier-ignore
    const sets = setsOf([[0, { good: 1 }], [1, { bad: 1 }]], [], [[1, { bad: 1 }]]);
    const [good, bad] = (await fit(perceptron(), sets)).score(sets);
    expect(good).toBeGreaterThan(bad);
  });

  test.each([
    [{}, 6],
    [{ maxEpochs: 3 }, 3],
    [{ minEpochs: 9 }, 9],
    [{ minEpochs: 9, maxEpochs: 7 }, 7],
  ])('with no new best, %o stops after %i epochs and keeps the first', async (limits, count) => {
    const seen: unknown[] = [];
    const onEpoch: EpochPlan['onEpoch'] = ({ trainingErrors }, best) => void seen.push([trainingErrors, best.epoch]);
    await weightsAfter(perceptron(), choice, { maxEpochs: undefined, ...limits, onEpoch });
    expect(seen).toEqual([[1, 0], ...Array(count - 1).fill([0, 0])]);
  });

  test('training continues from an earlier model without changing it', async () => {
    const initial = await fit(perceptron(), choice, { epochs: { devtest: inMemory(choice), maxEpochs: 1 } });
    const before = structuredClone(initial.save());
    // prettier-ignore
    const more = setsOf([[1, { b: 1 }], [0, { new: 1 }]]);
    expect((await weightsAfter(perceptron({ stepSize: 2 }), more, { initial })).raw).toEqual({ a: -1, b: -1, new: 2 });
    expect(initial.save()).toEqual(before);
  });

  test('compaction removes features with no weight, and renumbers the rest', () => {
    const weights = new AveragedWeights();
    weights.numberFeatures(choice);
    weights.tick();
    weights.move(new Map([[2, 1]]), 5);
    expect(weights.table()).toEqual({ names: ['b'], ids: [2], raw: [5], averaged: [5] });
    weights.compact();
    expect(weights.table()).toEqual({ names: ['b'], ids: [0], raw: [5], averaged: [5] });
    expect(weights.numberFeatures(setsOf([[0, { z: 1, b: 1 }]])).column).toEqual(Int32Array.of(1, 0));
    expect(weights.current).toEqual(Float64Array.of(5, 0));
  });

  test.each(['DotProduct', 'NormalizedDotProduct'])(
    'with %s it reloads to the same scores, and explains them',
    async (kernel) => {
      const sets = pointSets(([x, y]) => x - y);
      const trained = await fit(await construct(`PerceptronModel(name("m"), kernel(${kernel}()))`), sets);
      expect(restoreModel(JSON.parse(JSON.stringify(trained.save())))?.score(sets)).toEqual(trained.score(sets));
      const { base, contributions } = trained.explain(sets, 5);
      expect([...contributions.values()].reduce((sum, each) => sum + each, base)).toBeCloseTo(
        trained.score(sets)[5],
        5,
      );
      expect(Math.sign(contributions.get('x0')!)).toBe(Math.sign(sets.features.columns[0][5]));
    },
  );
});

describe('replacing a part', () => {
  const raw = async (model: Model) => (await weightsAfter(model, choice)).raw;

  test('score comparator', async () => {
    const model = await construct('PerceptronModel(name("m"), score_comparator(DirectLossScoreComparator()))');
    expect(await raw(model)).toEqual({ b: 1, shared: 2, c: -1 });
  });

  test('gold comparator', async () => {
    expect(
      await raw(perceptron({ goldComparator: { spec: 'Last()', compare: (_, row, other) => row - other } })),
    ).toEqual({ a: -1, shared: -2, c: 1 });
  });

  test('set scorer', async () => {
    expect(await raw(perceptron({ setScorer: { spec: 'Fixed()', choose: () => ({ best: 2, gold: 0 }) } }))).toEqual({
      a: 1,
      shared: 2,
      c: -1,
    });
  });

  test('update predicate', async () => {
    expect(await raw(perceptron({ updatePredicate: { spec: 'Never()', needsUpdate: () => false } }))).toEqual({});
  });

  test('updater, as a type of its own in a spec', async () => {
    const spec = 'Nudge()';
    const nudge = concreteType(updaterType, 'Nudge', {
      description: 'Raises the first weight.',
      create: () => ({ spec, update: (_example, _choice, learner) => learner.move(new Map([[0, 1]]), 7) }),
    });
    expect(
      await raw(
        await construct(`PerceptronModel(name("m"), updater(${spec}))`, new Registry([...builtInTypes, nudge])),
      ),
    ).toEqual({ a: 7 });
  });

  test('kernel, in training and in scoring', async () => {
    const model = perceptron({ kernel: { spec: 'Row()', apply: (_weights, _features, row) => row } });
    expect(await raw(model)).toEqual({ b: 1, shared: 2, c: -1 });
    const trained = await fit(model, choice);
    expect(trained.score(choice)).toEqual(Float32Array.of(0, 1, 2));
    expect(restoreModel(trained.save())).toBeUndefined();
  });

  test('the random pair scorer draws index i of n with the weight n - i', () => {
    const draws = [0, 0, 0, 0, 0];
    const example = {
      first: 2,
      end: 5,
      loss: [],
      scores: [],
      score: (row: number) => draws[row]++,
    } as unknown as Example;
    const random = new Random(1);
    for (let i = 0; i < 30_000; i++) scoreRandomPair.choose(example, defaultComparators, random);
    expect(draws.map((count) => Math.round(count / 1000))).toEqual([0, 0, 30, 20, 10]);
  });

  test('the spec of a model constructs it again, and names no default part', async () => {
    const text =
      'MiraStyleModel(name("a \\"b\\""), candidate_set_scorer(RandomPairCandidateSetScorer()), step_size(2.0), mira_clip(1.0e-7))';
    expect((await construct(text)).spec).toBe(text);
    expect((await construct('PerceptronModel(name("m"), kernel(DotProduct()))')).spec).toBe(
      'PerceptronModel(name("m"))',
    );
  });
});
