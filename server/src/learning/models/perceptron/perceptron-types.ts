import * as v from 'valibot';
import { numbers, strings } from '../../../base/files/shapes';
import type { Declaration } from '../../../factory/declarations';
import { concreteType, type ValuesOf } from '../../../factory/declare-type';
import { member } from '../../../factory/member';
import { modelType, type ModelDeclaration } from '../model-type';
import { MiraStyleModel } from './mira-style-model';
import { partMembers, partTypes } from './part-types';
import { defaultSettings, PerceptronModel, type PerceptronSettings } from './perceptron-model';
import { restorePerceptron } from './trained-perceptron';

const members = {
  name: member.string({ required: true, description: 'The name of the model in the model file.' }),
  ...partMembers,
  step_size: member.double({
    default: defaultSettings.stepSize,
    minimum: 0,
    description: 'The size of each update. `MiraStyleModel` computes its own.',
  }),
  max_epochs_in_decline: member.int({
    default: defaultSettings.maxEpochsInDecline,
    minimum: 1,
    description: 'Training stops after this many epochs in a row with no new best.',
  }),
};

const perceptronTypes: readonly Declaration[] = [
  concreteType(modelType, 'PerceptronModel', {
    description: 'The averaged perceptron. It stops when the loss no longer falls, and keeps the best epoch.',
    members,
    create: (values) => new PerceptronModel(settingsOf(values)),
  }),
  concreteType(modelType, 'MiraStyleModel', {
    description:
      'An averaged perceptron that takes the smallest step that makes the gold candidate outscore the best one by their difference in loss.',
    members: { ...members, mira_clip: member.double({ default: 0.1, minimum: 0, description: 'The largest step.' }) },
    create: (values) => new MiraStyleModel(settingsOf(values), values.mira_clip),
  }),
  ...partTypes,
];

function settingsOf(values: ValuesOf<typeof members>): PerceptronSettings {
  return {
    name: values.name,
    stepSize: values.step_size,
    scoreComparator: values.score_comparator,
    goldComparator: values.gold_comparator,
    setScorer: values.candidate_set_scorer,
    updatePredicate: values.update_predicate,
    updater: values.updater,
    kernel: values.kernel,
    endOfEpochHook: values.end_of_epoch_hook,
    maxEpochsInDecline: values.max_epochs_in_decline,
  };
}

const savedShape = v.pipe(
  v.object({
    name: v.string(),
    spec: v.string(),
    kernel: v.string(),
    epoch: v.number(),
    trainingErrors: v.number(),
    names: strings,
    ids: numbers,
    raw: numbers,
    averaged: numbers,
  }),
  v.check(({ names, ids, raw, averaged }) => [ids, raw, averaged].every(({ length }) => length === names.length)),
);

export const perceptronDeclaration: ModelDeclaration = {
  types: perceptronTypes,
  savedAs: 'PerceptronModel',
  shape: () => savedShape,
  restore: restorePerceptron,
};
