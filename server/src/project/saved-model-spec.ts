import path from 'node:path';
import type { Context } from '../factory/injection/context';
import type { Model } from '../learning/models/model';
import { modelType } from '../learning/models/model-type';
import type { TypeSearch } from './authored-types';
import { loadSpec } from './spec-file';

/** Constructs the spec that a model file holds as if it stood in `folder`, where its types and paths are looked for. */
export async function constructSavedModel(
  text: string,
  folder: string,
  search: TypeSearch,
  context: Context,
): Promise<Model | undefined> {
  const spec = await loadSpec({ text, name: path.join(folder, 'model spec') }, search);
  return spec.within(context).getLone(modelType);
}
