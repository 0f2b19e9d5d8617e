import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { accessing } from './file-errors';
import { ownedSibling, removeAbandoned } from './hidden-siblings';
import { renameWithRetries } from './rename';

/**
 * Readers never see a partly written file, even from another machine that shares the disk. Nothing is flushed, so this is
 * for what can be computed again. For other files, use `replaceUserFile`.
 */
export function writeAtomically(file: string, bytes: Uint8Array | string): Promise<void> {
  return withPartialFile(file, async (partial) => {
    await writeFile(partial, bytes);
    await renameWithRetries(partial, file);
  });
}

/** Gives `work` a temporary name beside `file`, and removes what is left under that name. */
export function withPartialFile<Result>(file: string, work: (partial: string) => Promise<Result>): Promise<Result> {
  return accessing('write', file, async () => {
    await mkdir(path.dirname(file), { recursive: true });
    await removeAbandoned(file, ['partial']);
    const partial = ownedSibling(file, 'partial');
    try {
      return await work(partial);
    } finally {
      await rm(partial, { force: true });
    }
  });
}
