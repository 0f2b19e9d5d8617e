import { realpath, stat } from 'node:fs/promises';
import { writeAtomically } from './write-atomically';

/** Replaces the content of a file that a user owns, whole or not at all. A link stays a link, and the permissions stay. */
export async function replaceUserFile(file: string, content: Uint8Array | string): Promise<void> {
  const target = await realpath(file).catch(() => file);
  const mode = (await stat(target).catch(() => undefined))?.mode;
  await writeAtomically(target, content, { mode, flush: true });
}
