import { writeFile } from 'node:fs/promises';
import * as v from 'valibot';
import { readStoredJson, toStoredJson } from '../base/files/stored-format';
import { InputError } from '../base/input-error';
import { quote } from '../base/quote';
import { modelShape, restoreModel } from './built-in-models';
import type { SavedModel, TrainedModel } from './models/model';

const format = { name: 'model', version: 1, shape: v.object({ model: modelShape }) };

/** Writes the model to `file`, and a text description to `<file>.readable`. */
export async function writeModelFiles(file: string, model: TrainedModel): Promise<void> {
  await writeFile(file, toStoredJson(format, { model: model.save() }));
  await writeFile(`${file}.readable`, model.describe());
}

export async function readModelFile(file: string): Promise<TrainedModel> {
  const { model: saved } = await readStoredJson<{ model: SavedModel }>(file, format);
  const model = restoreModel(saved);
  if (model) return model;
  throw InputError.at(
    { file },
    'unknown-model',
    `This version of Rerank Lab cannot load this ${quote(saved.type)} model. Update Rerank Lab, or train the model again.`,
  );
}
