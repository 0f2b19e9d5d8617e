import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { accessing } from './file-errors';
import { ownedSibling, removeAbandoned } from './hidden-siblings';
import { renameWithRetries } from './rename';

/** Readers never see a partly written file, even from another machine that shares the disk. */
export function writeAtomically(
  file: string,
  bytes: Uint8Array | string,
  options: { mode?: number; flush?: boolean } = {},
): Promise<void> {
  return accessing('write', file, async () => {
    await mkdir(path.dirname(file), { recursive: true });
    await removeAbandoned(file, ['partial']);
    const unfinished = ownedSibling(file, 'partial');
    try {
      await writeFile(unfinished, bytes, options);
      await renameWithRetries(unfinished, file);
    } finally {
      await rm(unfinished, { force: true });
    }
  });
}
