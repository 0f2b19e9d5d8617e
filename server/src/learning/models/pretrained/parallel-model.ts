import { concreteType } from '../../../factory/declare-type';
import { member } from '../../../factory/member';
import type { Calibration } from '../../../protocol/calibration';
import { ensembleDeclarationOf } from '../ensemble/ensemble-type';
import type { TrainedModel } from '../model';
import { MAX_DENSE_FEATURES, type ModelDeclaration, modelType } from '../model-type';
import { createTrainedNetwork, type SavedNetwork } from '../network/trained-network';
import type { TreeSettings } from '../trees/tree-settings';
import { AdaptedModel } from './adapted-model';
import shipped from './parallel-model.json';

/** `scripts/train-parallel-model.mjs` writes the network, and how its scores become probabilities. */
export const shippedCalibration: Calibration = shipped.calibration;

export const shippedModel = (): TrainedModel => createTrainedNetwork(shipped.network as SavedNetwork);

export const adaptation: TreeSettings = {
  loss: 'listwise',
  rounds: 40,
  depth: 3,
  learningRate: 0.04,
  l2: 20,
  minLeafWeight: 5,
  bins: 32,
  rowShare: 0.3,
  featureShare: 0.3,
  maxFeatures: MAX_DENSE_FEATURES,
};

export const parallelModel = new AdaptedModel(shippedModel, adaptation);

const parallelModelType = concreteType(modelType, 'ParallelModel', {
  description:
    'The default model for parallel text. It is a small network over `ParallelFeatures` that was trained on other languages, and trees that adapt it to the dictionary.',
  members: {
    rounds: member.int({
      default: adaptation.rounds,
      minimum: 0,
      description: 'How many trees to grow. With 0, the network is used as it is.',
    }),
  },
  create: ({ rounds }) => new AdaptedModel(shippedModel, { ...adaptation, rounds }),
});

export const parallelModelDeclaration: ModelDeclaration = {
  ...ensembleDeclarationOf('Sum'),
  types: [parallelModelType],
};
