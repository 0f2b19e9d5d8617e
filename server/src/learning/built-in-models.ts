import * as v from 'valibot';
import { authoredModelShape, isAuthoredModel } from './models/authored-model';
import { ensembleDeclaration } from './models/ensemble/ensemble-type';
import { linearModelDeclaration } from './models/linear/linear-type';
import type { SavedModel, TrainedModel } from './models/model';
import type { ModelDeclaration, RestoreModel } from './models/model-type';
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
export const modelShape: v.GenericSchema = v.lazy((input) => {
  const saved = input as SavedModel | null | undefined;
  if (isAuthoredModel(saved)) return authoredModelShape;
  return declarationOf(saved)?.shape(modelShape) ?? v.object({ type: v.string() });
});

/** `restoreOther` gets each model, also inside an ensemble, whose type is not built in. Returns undefined if that does. */
export function restoreModel(saved: SavedModel, restoreOther?: RestoreModel): TrainedModel | undefined {
  const declaration = declarationOf(saved);
  if (!declaration) return restoreOther?.(saved);
  return declaration.restore(saved as never, (member) => restoreModel(member, restoreOther));
}

function declarationOf(saved: SavedModel | null | undefined): ModelDeclaration | undefined {
  return builtInModels.find(({ savedAs }) => savedAs === saved?.type);
}
