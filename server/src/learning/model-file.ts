import { writeFile } from 'node:fs/promises';
import * as v from 'valibot';
import { readStoredJson, toStoredJson } from '../base/files/stored-format';
import { InputError } from '../base/input-error';
import { quote } from '../base/quote';
import { modelShape, restoreModel } from './built-in-models';
import { isAuthoredModel, statelessTypeOf } from './models/authored-model';
import type { Model, SavedAuthoredModel, SavedModel, TrainedModel, TrainingContext } from './models/model';

const format = { name: 'model', version: 1, shape: v.object({ model: modelShape }) };

/** Writes the model to `file`, and a text description to `<file>.readable`. */
export async function writeModelFiles(file: string, model: TrainedModel): Promise<void> {
  await writeFile(file, toStoredJson(format, { model: model.save() }));
  await writeFile(`${file}.readable`, model.describe());
}

/** Gives access to the user's types. Only the training process has one. */
export interface ModelLoader {
  constructModel(spec: string): Promise<Model | undefined>;
  readonly onWarning: TrainingContext['onWarning'];
}

/** A model that was read, but not yet restored. */
export interface ModelFile {
  /** Whether restoring it runs the user's code. */
  readonly isAuthored: boolean;
  restore(loader?: ModelLoader): Promise<TrainedModel>;
}

/** Without a `loader`, no user code runs. */
export async function readModelFile(file: string, loader?: ModelLoader): Promise<TrainedModel> {
  return (await openModelFile(file)).restore(loader);
}

/** Throws an `InputError` for a model that can never be restored. */
export async function openModelFile(file: string): Promise<ModelFile> {
  const { model: saved } = await readStoredJson<{ model: SavedModel }>(file, format);
  const authored: SavedAuthoredModel[] = [];
  const builtIn = restoreModel(saved, (part) => {
    if (!isAuthoredModel(part)) throw unknownModelError(file, part);
    authored.push(part);
    return undefined;
  });
  return {
    isAuthored: authored.length > 0,
    async restore(loader) {
      const loaded = new Map<SavedModel, TrainedModel>();
      for (const part of authored) loaded.set(part, await loadAuthored(file, part, loader));
      const model = builtIn ?? restoreModel(saved, (part) => loaded.get(part));
      if (model) return model;
      throw unknownModelError(file, saved);
    },
  };
}

async function loadAuthored(file: string, saved: SavedAuthoredModel, loader?: ModelLoader): Promise<TrainedModel> {
  const refuse = (cause: string): InputError =>
    InputError.at({ file }, 'unknown-model', `This is your model ${quote(saved.spec)}, ${cause}`);
  if (!loader) throw refuse('which only cross-language and run-model can load.');
  const model = await loader.constructModel(saved.spec).catch((error: unknown) => {
    if (!(error instanceof InputError) || error.problems[0].code === 'authored-error') throw error;
    const [{ code, message }] = error.problems;
    const advice =
      code === 'unknown-type' ? ' If the *.factory.ts files are in another folder, name it with --types.' : '';
    throw refuse(`which cannot be constructed. ${message}${advice}`);
  });
  if (model?.load) return model.load(saved, loader.onWarning);
  throw refuse('which has no loadState method, or has a wrapper that leaves it out. Add the method.');
}

function unknownModelError(file: string, saved: SavedModel): InputError {
  const name = statelessTypeOf(saved);
  const message =
    name === undefined
      ? `This version of Rerank Lab cannot load this ${quote(saved.type)} model. Update Rerank Lab, or train the model again.`
      : `Your model ${name} did not save its state, so it cannot be loaded. Give it the methods saveState and loadState, keep them in any wrapper, and train again.`;
  return InputError.at({ file }, 'unknown-model', message);
}
