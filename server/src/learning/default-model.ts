import { concreteType } from '../factory/declare-type';
import { Ensemble } from './models/ensemble/ensemble';
import type { Model } from './models/model';
import { MAX_DENSE_FEATURES, modelType } from './models/model-type';
import { defaultNetworkSettings } from './models/network/network-type';
import { NeuralNetwork } from './models/network/neural-network';
import { AdaptedModel } from './models/pretrained/adapted-model';
import { adaptation, shippedModel } from './models/pretrained/parallel-model';
import { BoostedTrees } from './models/trees/boosted-trees';

export const defaultModel = new Ensemble([
  new NeuralNetwork({ ...defaultNetworkSettings, loss: 'listwise', l1: 0, l2: 0.007 }),
  new BoostedTrees({
    loss: 'listwise',
    rounds: 150,
    depth: 5,
    learningRate: 0.08,
    l2: 10,
    minLeafWeight: 2,
    bins: 32,
    rowShare: 0.2,
    featureShare: 0.2,
    maxFeatures: MAX_DENSE_FEATURES,
  }),
]);

export const defaultModelType = concreteType(modelType, 'DefaultModel', {
  description:
    'The default model for training from corpora: an `Ensemble` of a network and boosted trees, both listwise.',
  create: () => defaultModel,
});

/** With comparable text too, there is much that the shipped model has not seen, so more is learned from the dictionary. */
export const mixedTextModel: Model = {
  pretrained: shippedModel,
  isListwise: true,
  train: (training, context) =>
    new Ensemble([
      defaultModel,
      new AdaptedModel(shippedModel, {
        ...adaptation,
        rounds: 200,
        depth: 5,
        learningRate: 0.1,
        l2: 10,
        minLeafWeight: 2,
      }),
    ]).train(training, context),
};
