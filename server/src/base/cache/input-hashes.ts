import { createHash } from 'node:crypto';
import { stat } from 'node:fs/promises';
import path from 'node:path';
import { getOrCompute } from '../collections/memoize';
import { accessing } from '../files/file-errors';
import { filesIn, isFolder } from '../files/folders';
import { inputFile } from '../files/input-file';
import { readText } from '../files/text-input';
import type { Task, Workers } from '../threads/task';
import { contentHash } from './content-hash';

export const hashInputTask: Task<string, string> = { name: 'hashInput', run: hashInput };

/** The SHA-256 of a run's input files. Each file is hashed once, however many steps ask for it. */
export class InputHashes {
  private readonly hashes = new Map<string, Promise<string>>();

  constructor(private readonly workers: Workers) {}

  of(input: string): Promise<string> {
    return getOrCompute(this.hashes, input, () => this.workers.run(hashInputTask, input));
  }

  async byPath(inputs: readonly string[]): Promise<Record<string, string>> {
    const hashes = await Promise.all(inputs.map((input) => this.of(input)));
    return Object.fromEntries(inputs.map((input, i) => [input, hashes[i]]));
  }
}

/** The hash of a folder covers the names and contents of its files. */
export async function hashInput(input: string): Promise<string> {
  const hash = createHash('sha256');
  if (await isFolder(input)) {
    for (const name of await filesIn(input)) hash.update(`${name}\0${await hashInput(path.join(input, name))}\0`);
  } else {
    await accessing('read', input, async () => {
      for await (const chunk of inputFile(input).chunks()) hash.update(chunk);
    });
  }
  return hash.digest('hex');
}

/** A value that changes when a file, or any file in a folder, is written. It needs no reading, unlike a hash. */
export async function changeStampOf(input: string): Promise<string> {
  const files = (await isFolder(input)) ? (await filesIn(input)).map((name) => path.join(input, name)) : [input];
  const stamps = [];
  for (const file of files) {
    const { ino, size, mtimeMs, ctimeMs } = await accessing('read', file, () => stat(file));
    stamps.push([file, ino, size, mtimeMs, ctimeMs]);
  }
  return contentHash(stamps);
}

/** A small file's text and its hash, from one read, so that the two always agree. */
export async function readHashedText(file: string, limit: number): Promise<{ text: string; hash: string }> {
  const disk = inputFile(file);
  let hash = createHash('sha256');
  async function* chunks(): AsyncGenerator<Buffer> {
    hash = createHash('sha256');
    for await (const chunk of disk.chunks()) {
      hash.update(chunk);
      yield chunk;
    }
  }
  const text = await readText({ ...disk, chunks }, {}, limit);
  return { text, hash: hash.digest('hex') };
}
