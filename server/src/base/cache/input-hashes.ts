import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import path from 'node:path';
import { accessing } from '../files/file-errors';
import { filesIn, isFolder } from '../files/folders';
import type { Task, Workers } from '../threads/task';

export const hashInputTask: Task<string, string> = { name: 'hashInput', run: hashInput };

/** The SHA-256 of each file, by its path. That of a folder covers the names and contents of its files. */
export async function hashInputs(inputs: readonly string[], workers: Workers): Promise<Record<string, string>> {
  const hashes = await Promise.all(inputs.map((input) => workers.run(hashInputTask, input)));
  return Object.fromEntries(inputs.map((input, i) => [input, hashes[i]]));
}

export async function hashInput(input: string): Promise<string> {
  const hash = createHash('sha256');
  if (await isFolder(input)) {
    for (const name of await filesIn(input)) hash.update(`${name}\0${await hashInput(path.join(input, name))}\0`);
  } else {
    await accessing('read', input, async () => {
      for await (const chunk of createReadStream(input, { highWaterMark: 1 << 20 })) hash.update(chunk as Buffer);
    });
  }
  return hash.digest('hex');
}
