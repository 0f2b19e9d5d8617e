import { writeFile } from 'node:fs/promises';
import * as v from 'valibot';
import { InputError } from '../../problems/input-error';
import type { SavedModel, TrainedModel } from '../models/model';
import { restoreModel } from '../models/saved-models';
import { quote } from './file-errors';
import { modelShape } from './model-shape';
import { readStoredJson, toStoredJson } from './stored-format';

const format = { name: 'model', version: 1, shape: v.object({ model: modelShape }) };

/** Writes the model, and beside it `<file>.readable`. */
export async function writeModelFiles(file: string, model: TrainedModel): Promise<void> {
  await writeFile(file, toStoredJson(format, { model: model.save() }));
  await writeFile(`${file}.readable`, model.describe());
}

export async function readModelFile(file: string): Promise<TrainedModel> {
  const { model: saved } = await readStoredJson<{ model: SavedModel }>(file, format);
  const model = restoreModel(saved);
  if (model) return model;
  throw InputError.at({ file }, 'unknown-model', `This Rerank Lab knows no model of type ${quote(saved.type)}.`);
}
