import { concreteType } from '../../../factory/declare-type';
import { member } from '../../../factory/member';
import type { Calibration } from '../../../protocol/calibration';
import { createTrainedEnsemble } from '../ensemble/ensemble';
import { ensembleDeclarationOf } from '../ensemble/ensemble-type';
import type { TrainedModel } from '../model';
import { MAX_DENSE_FEATURES, type ModelDeclaration, modelType } from '../model-type';
import { createTrainedNetwork, type SavedNetwork } from '../network/trained-network';
import { createTrainedTrees, type SavedTrees } from '../trees/trained-trees';
import type { TreeSettings } from '../trees/tree-settings';
import { AdaptedModel } from './adapted-model';

/** `scripts/train-parallel-model.mjs` writes this file. */
async function readShipped(): Promise<{ calibration: Calibration; network: SavedNetwork; trees: SavedTrees }> {
  return (await import('./parallel-model.json')).default as never;
}

export async function shippedModel(): Promise<TrainedModel> {
  const { network, trees } = await readShipped();
  return createTrainedEnsemble([createTrainedNetwork(network), createTrainedTrees(trees)]);
}

/** How the shipped model's scores become probabilities in a language that it has not seen. */
export async function shippedCalibration(): Promise<Calibration> {
  return (await readShipped()).calibration;
}

export const adaptation: TreeSettings = {
  loss: 'listwise',
  rounds: 60,
  depth: 3,
  learningRate: 0.06,
  l2: 15,
  minLeafWeight: 3,
  bins: 32,
  rowShare: 0.5,
  featureShare: 0.3,
  maxFeatures: MAX_DENSE_FEATURES,
};

export const parallelModel = new AdaptedModel(shippedModel, adaptation);

const parallelModelType = concreteType(modelType, 'ParallelModel', {
  description:
    'The default model for parallel text. It starts from a small model over `ParallelFeatures` that comes with Rerank Lab, and grows trees that adapt it to the dictionary.',
  members: {
    rounds: member.int({
      default: adaptation.rounds,
      minimum: 0,
      description: 'How many trees to grow. With 0, the model is used as it comes.',
    }),
  },
  create: ({ rounds }) => new AdaptedModel(shippedModel, { ...adaptation, rounds }),
});

export const parallelModelDeclaration: ModelDeclaration = {
  ...ensembleDeclarationOf('Sum'),
  types: [parallelModelType],
};
