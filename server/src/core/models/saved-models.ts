import { trainedEnsemble, type SavedEnsemble } from './ensemble';
import { trainedLinear } from './linear/trained-linear';
import type { SavedModel, TrainedModel } from './model';
import { trainedNetwork } from './network/trained-network';
import { restorePerceptron } from './perceptron/trained-perceptron';
import { trainedTrees } from './trees/trained-trees';

/** By the `type` that each kind of model saves. */
const restorers = new Map<string, (saved: never) => TrainedModel | undefined>([
  ['LinearModel', trainedLinear],
  ['NeuralNetwork', trainedNetwork],
  ['BoostedTrees', trainedTrees],
  ['Ensemble', restoreEnsemble],
  ['PerceptronModel', restorePerceptron],
]);

/** Undefined for a type of model that this version does not know. */
export function restoreModel(saved: SavedModel): TrainedModel | undefined {
  return restorers.get(saved.type)?.(saved as never);
}

function restoreEnsemble(saved: SavedEnsemble): TrainedModel | undefined {
  const members = saved.members.map(restoreModel);
  return members.every((member) => member !== undefined) ? trainedEnsemble(members) : undefined;
}
