import * as v from 'valibot';
import { ensembleDeclaration } from './models/ensemble/ensemble-type';
import { linearModelDeclaration } from './models/linear/linear-type';
import type { SavedModel, TrainedModel } from './models/model';
import type { ModelDeclaration } from './models/model-type';
import { neuralNetworkDeclaration } from './models/network/network-type';
import { perceptronDeclaration } from './models/perceptron/perceptron-types';
import { parallelModelDeclaration } from './models/pretrained/parallel-model';
import { boostedTreesDeclaration } from './models/trees/tree-type';

/** To add a model, declare it in a file of its own and list it here. The manual lists them in this order. */
export const builtInModels: readonly ModelDeclaration[] = [
  ensembleDeclaration,
  linearModelDeclaration,
  neuralNetworkDeclaration,
  boostedTreesDeclaration,
  perceptronDeclaration,
  parallelModelDeclaration,
];

/** The schema of a saved model. For an unknown model type, only `type` is checked. */
export const modelShape: v.GenericSchema = v.lazy(
  (saved) => declarationOf(saved as SavedModel | null | undefined)?.shape(modelShape) ?? v.object({ type: v.string() }),
);

/** Returns undefined for a model type that this version does not support. */
export function restoreModel(saved: SavedModel): TrainedModel | undefined {
  return declarationOf(saved)?.restore(saved as never, restoreModel);
}

function declarationOf(saved: SavedModel | null | undefined): ModelDeclaration | undefined {
  return builtInModels.find(({ savedAs }) => savedAs === saved?.type);
}
