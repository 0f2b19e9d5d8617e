import { access, chmod, constants, link, lstat, realpath, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { accessing } from './file-errors';
import { flushFile, flushFolder } from './flush';
import { renameWithRetries } from './rename';
import { withPartialFile } from './write-atomically';

/**
 * Replaces the content of a file that a user owns, whole or not at all, even in a power cut. A link stays a link, and the
 * permissions stay.
 */
export async function replaceUserFile(file: string, content: Uint8Array | string): Promise<void> {
  const stats = await stat(file).catch(() => undefined);
  // A device or a pipe cannot be replaced, only written to.
  if (stats && !stats.isFile()) return accessing('write', file, () => writeFile(file, content));
  // A rename would replace a read-only file too.
  if (stats) await accessing('write', file, () => access(file, constants.W_OK));
  const target = await realpath(file).catch(() => file);
  await withPartialFile(target, async (partial) => {
    await writeFile(partial, content, { mode: stats?.mode });
    // The umask has reduced the mode. Some file systems have no modes.
    if (stats) await chmod(partial, stats.mode).catch(() => undefined);
    await flushFile(partial);
    await renameWithRetries(partial, target);
  });
  await flushFolder(path.dirname(target));
}

/** Writes a new file, whole or not at all. Returns false, and changes nothing, if the name is taken. */
export async function createUserFile(file: string, content: Uint8Array | string): Promise<boolean> {
  const isTaken = (): Promise<boolean> => lstat(file).then(Boolean, () => false);
  if (await isTaken()) return false;
  const isCreated = await withPartialFile(file, async (partial) => {
    await writeFile(partial, content);
    await flushFile(partial);
    try {
      // Unlike a rename, a link never replaces a file that has appeared in the meantime.
      await link(partial, file);
    } catch {
      if (await isTaken()) return false;
      // Memory sticks and some network drives have no hard links.
      await renameWithRetries(partial, file);
    }
    return true;
  });
  await flushFolder(path.dirname(file));
  return isCreated;
}
