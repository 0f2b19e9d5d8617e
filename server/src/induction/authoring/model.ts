import { memoize } from '../../base/collections/memoize';
import { Random } from '../../base/collections/random';
import type { Component } from '../../factory/injection/component';
import { userCodeError } from '../../factory/injection/user-code';
import type { CandidateSets } from '../../learning/data/candidate-sets';
import { collect } from '../../learning/data/dataset';
import { columnsNamed, featuresByFrequency } from '../../learning/data/feature-matrix';
import { denseRow } from '../../learning/data/row-reader';
import type { Model, SavedAuthoredModel, SavedModel, TrainedModel } from '../../learning/models/model';
import { MAX_DENSE_FEATURES } from '../../learning/models/model-type';
import type * as api from './api';
import { invalidScoreError, isFiniteScore, type Authored } from './authored';
import { copyAsJson } from './copy-as-json';

/** A score may change this much, relatively, if the state was rounded. */
const LOADING_TOLERANCE = 1e-3;

export function adaptModel({ instance, component, spec }: Authored<api.Model>): Model {
  const canLoad = typeof instance.loadState === 'function';
  const load: Model['load'] = async ({ names, means: savedMeans, state, scoreOfMeans }, onWarning) => {
    const means = Float32Array.from(savedMeans);
    try {
      const trained = await instance.loadState?.(structuredClone(state));
      if (typeof trained?.score !== 'function') throw new TypeError('Expected an object with a score method.');
      const score = trained.score(means.slice());
      if (!(Math.abs(score - scoreOfMeans) <= LOADING_TOLERANCE * Math.abs(scoreOfMeans) + 1e-6)) {
        const message = `${component.name} gave an average candidate the score ${scoreOfMeans} when it was saved, and gives it ${score} now. Its code may have changed, or its state may be incomplete.`;
        onWarning('changed-model', message);
      }
      return adaptTrained(trained, { component, spec, names, means, canLoad });
    } catch (error) {
      throw userCodeError(component, error, `${component.name} failed to load its state`, 'loadState');
    }
  };
  return {
    ...(canLoad && { load }),
    async train(training, { seed }) {
      const sets = await collect(training);
      const names = featuresByFrequency(sets.features)
        .slice(0, MAX_DENSE_FEATURES)
        .map((feature) => sets.features.names[feature]);
      const rows = rowsOf(sets, names);
      const means = Float32Array.from(names, (_, i) => rows.reduce((sum, row) => sum + row[i], 0) / rows.length);
      const random = new Random(seed);
      const data: api.TrainingData = {
        featureNames: names,
        sets: Array.from(sets.start.subarray(1), (end, set) =>
          rows.slice(sets.start[set], end).map((features, i) => ({ features, loss: sets.loss[sets.start[set] + i] })),
        ),
        random: () => random.next(),
      };
      try {
        return adaptTrained(await instance.train(data), { component, spec, names, means, canLoad });
      } catch (error) {
        throw userCodeError(component, error, `${component.name} failed to train`, 'train');
      }
    },
  };
}

interface TrainingInfo {
  component: Component;
  spec: string;
  names: readonly string[];
  means: Float32Array;
  canLoad: boolean;
}

function adaptTrained(
  trained: api.TrainedModel,
  { component, spec, names, means, canLoad }: TrainingInfo,
): TrainedModel {
  const attempt = <Result>(what: string, work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      throw userCodeError(component, error, `${component.name}'s model failed to ${what}`, 'train');
    }
  };
  const scoreOf = (row: Float32Array): number => {
    const score = trained.score(row);
    if (isFiniteScore(score)) return score;
    throw invalidScoreError(component, 'train', score, 'a candidate');
  };
  const save = memoize((): SavedAuthoredModel | SavedModel => {
    if (!canLoad || typeof trained.saveState !== 'function') return { type: spec };
    const state = copyAsJson(trained.saveState(), 'state');
    return { type: 'Authored', spec, names, means: [...means], scoreOfMeans: scoreOf(means.slice()), state };
  });
  return {
    score: (sets) => attempt('score', () => Float32Array.from(rowsOf(sets, names), scoreOf)),
    explain: ({ features }, row) =>
      attempt('explain a score', () => {
        const values = denseRow(features, names, row);
        const score = scoreOf(values);
        const amounts = Array.from(
          trained.explain?.(values) ?? names.map((_, feature) => score - scoreOf(values.with(feature, means[feature]))),
        );
        const contributions = new Map(names.map((name, feature) => [name, amounts[feature] || 0]));
        return { base: [...contributions.values()].reduce((rest, amount) => rest - amount, score), contributions };
      }),
    describe: () => attempt('produce a description', () => trained.describe?.() ?? `# ${spec}\n`),
    save: () => attempt('save its state', () => save(undefined)),
  };
}

function rowsOf({ features, loss }: CandidateSets, names: readonly string[]): Float32Array[] {
  const table = new Float32Array(loss.length * names.length);
  columnsNamed(names, features, loss.length).forEach((column, feature) => {
    for (let row = 0; row < loss.length; row++) table[row * names.length + feature] = column[row];
  });
  return Array.from(loss, (_, row) => table.subarray(row * names.length, (row + 1) * names.length));
}
