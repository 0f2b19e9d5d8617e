import { writeFile } from 'node:fs/promises';
import type { TrainedModel } from '../models/model';
import { toStoredJson } from './stored-format';

const format = { name: 'model', version: 1 };

/** Writes the model, and beside it `<file>.readable`. */
export async function writeModelFiles(file: string, model: TrainedModel): Promise<void> {
  await writeFile(file, toStoredJson(format, { model: model.save() }));
  await writeFile(`${file}.readable`, model.describe());
}
