import { concreteType } from '../../../factory/declare-type';
import { member } from '../../../factory/member';
import { lossMember, maxFeaturesMember, modelType, MOST_DENSE_FEATURES, penaltyMembers } from '../model-type';
import { NeuralNetwork } from './neural-network';

export const defaultNetworkSettings = { units: 32, epochs: 10, learningRate: 0.01, maxFeatures: MOST_DENSE_FEATURES };
const defaults = defaultNetworkSettings;

export const neuralNetworkType = concreteType(modelType, 'NeuralNetwork', {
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
      description: 'Passes over the data; more where there are few sets.',
    }),
    learning_rate: member.double({
      default: defaults.learningRate,
      minimum: 0,
      description: 'The first step size, which falls to 0.',
    }),
    max_features: maxFeaturesMember,
  },
  create: ({ learning_rate, max_features, ...rest }) =>
    new NeuralNetwork({ ...rest, learningRate: learning_rate, maxFeatures: max_features }),
});
