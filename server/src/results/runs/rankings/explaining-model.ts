import { createHash } from 'node:crypto';
import { readBytes } from '../../../base/files/byte-input';
import { InputError } from '../../../base/input-error';
import { readModelFile } from '../../../learning/model-file';
import type { TrainedModel } from '../../../learning/models/model';
import type { WordSet } from '../../../protocol/run';

/** The file of the model that ranks the words of `set`. */
export function modelFileName(set: WordSet): string {
  return set === 'lexicon' ? 'lexicon.model' : 'train.model';
}

export async function hashOfModelFile(file: string): Promise<string> {
  return createHash('sha256')
    .update(await readBytes(file))
    .digest('hex');
}

/** Throws unless the file has this hash, because another model would give wrong reasons that look plausible. */
export async function readExplainingModel(file: string, hash: string): Promise<TrainedModel> {
  await checkModelHash(file, hash);
  return readModelFile(file);
}

export async function checkModelHash(file: string, hash: string): Promise<void> {
  if ((await hashOfModelFile(file)) === hash) return;
  const message = 'This is not the model that ranked these words. Train again.';
  throw InputError.at({ file }, 'other-model', message);
}
