import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { replaceUserFile } from '../../../base/files/replace-user-file';
import { InputError } from '../../../base/input-error';
import { validateRunLabel } from '../../../protocol/run-label';
import type { LabelRunParams, RunEntry } from '../../../protocol/run-list';
import { RUN_FILE } from '../folder/run-files';
import { runFilePath, withRunFolderLock } from '../folder/run-folder';
import { requireRunEntry } from './run-entry';
import { folderInHistory } from './run-history';

/** Gives a language's run a name, which also keeps it in the history. A blank `label` removes the name. */
export async function labelRun({ runFolder, label, finished }: LabelRunParams): Promise<RunEntry> {
  const refuse = (code: string, message: string): InputError => InputError.at({ file: runFolder }, code, message);
  const fault = validateRunLabel(label);
  if (fault !== undefined) throw refuse('bad-argument', fault);
  // Check before locking, because the lock is a file beside the folder.
  await requireRunEntry(runFolder);

  return withRunFolderLock(runFolder, async () => {
    const run = await requireRunEntry(runFolder);
    if (run.damage !== undefined) throw refuse('damaged-file', run.damage);
    if (run.kind !== 'language') throw refuse('bad-argument', 'Only the run of a language can be named.');
    if (run.isOriginal)
      throw refuse(
        'bad-argument',
        "The original script's output cannot be named. The history keeps it without a name.",
      );
    if (finished !== undefined && finished !== run.finished)
      throw refuse('no-run', 'A newer run has replaced this one. Choose it again among the earlier runs.');

    await writeLabel(runFilePath(runFolder, RUN_FILE), label);
    // An interrupted training can leave a copy of the latest run in the history. That copy is the one that stays.
    const copy = path.join(folderInHistory(run, run.finished), RUN_FILE);
    if (!run.isEarlier && existsSync(copy)) await writeLabel(copy, label);
    return requireRunEntry(runFolder);
  });
}

/** Edits the plain JSON, so that every other field stays as its release wrote it. */
async function writeLabel(file: string, label: string): Promise<void> {
  const record = JSON.parse(await readFile(file, 'utf8')) as object;
  await replaceUserFile(file, `${JSON.stringify({ ...record, label: label.trim() || undefined }, null, 2)}\n`);
}
