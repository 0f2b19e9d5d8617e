import path from 'node:path';
import { describeBrokenLink } from '../../../base/files/broken-link';
import { InputError } from '../../../base/input-error';
import { HYPOTHESES_FILE } from './reranking-record';
import { filesNamed, RUN_FILE } from '../folder/run-files';

/** For a folder without a record: the error if a run has lost its record, or a link its target. Otherwise undefined. */
export async function lostRunError(folder: string): Promise<InputError | undefined> {
  const link = describeBrokenLink(folder);
  if (link !== undefined) return InputError.at({ file: folder }, 'no-run', `There is no run here: ${link}.`);
  const remains = await filesNamed(folder, (name) => name.endsWith('.rankings') || name === HYPOTHESES_FILE);
  if (remains.length === 0) return undefined;
  const message = 'This file is missing, and the run cannot be opened without it. Restore it, or train again.';
  return InputError.at({ file: path.join(folder, RUN_FILE) }, 'no-run', message);
}

export async function noRunError(folder: string): Promise<InputError> {
  return (await lostRunError(folder)) ?? InputError.at({ file: folder }, 'no-run', 'There is no run here.');
}
