import { trainedLinear } from './linear/trained-linear';
import type { SavedModel, TrainedModel } from './model';
import { trainedNetwork } from './network/trained-network';
import { trainedTrees } from './trees/trained-trees';

/** By the `type` that each kind of model saves. */
const restorers = new Map<string, (saved: never) => TrainedModel>([
  ['LinearModel', trainedLinear],
  ['NeuralNetwork', trainedNetwork],
  ['BoostedTrees', trainedTrees],
]);

/** Undefined for a type of model that this version does not know. */
export function restoreModel(saved: SavedModel): TrainedModel | undefined {
  return restorers.get(saved.type)?.(saved as never);
}
