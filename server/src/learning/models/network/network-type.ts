import * as v from 'valibot';
import { numbers, strings } from '../../../base/files/shapes';
import { concreteType } from '../../../factory/declare-type';
import { member } from '../../../factory/member';
import {
  lossMember,
  maxFeaturesMember,
  modelType,
  MAX_DENSE_FEATURES,
  penaltyMembers,
  type ModelDeclaration,
} from '../model-type';
import { NeuralNetwork } from './neural-network';
import { createTrainedNetwork } from './trained-network';

export const defaultNetworkSettings = { units: 32, epochs: 10, learningRate: 0.01, maxFeatures: MAX_DENSE_FEATURES };
const defaults = defaultNetworkSettings;

const neuralNetworkType = concreteType(modelType, 'NeuralNetwork', {
  description: 'A network with one hidden layer over the standardised features, trained by Adam.',
  members: {
    units: member.int({
      default: defaults.units,
      minimum: 1,
      maximum: 4096,
      description: 'The size of the hidden layer.',
    }),
    loss: lossMember,
    ...penaltyMembers,
    epochs: member.int({
      default: defaults.epochs,
      minimum: 1,
      description: 'The number of passes over the data. A small data set gets more.',
    }),
    learning_rate: member.double({
      default: defaults.learningRate,
      minimum: 0,
      description: 'The initial step size. It decays linearly to 0.',
    }),
    max_features: maxFeaturesMember,
  },
  create: ({ learning_rate, max_features, ...rest }) =>
    new NeuralNetwork({ ...rest, learningRate: learning_rate, maxFeatures: max_features }),
});

const savedShape = v.pipe(
  v.object({ names: strings, means: numbers, scales: numbers, weights: v.array(numbers), intercept: v.number() }),
  v.check(
    ({ names, means, scales, weights }) =>
      [means.length, scales.length, weights.length - 2].every((length) => length === names.length) &&
      weights.every((row) => row.length === weights[0].length),
  ),
);

export const neuralNetworkDeclaration: ModelDeclaration = {
  types: [neuralNetworkType],
  savedAs: 'NeuralNetwork',
  shape: () => savedShape,
  restore: createTrainedNetwork,
};
