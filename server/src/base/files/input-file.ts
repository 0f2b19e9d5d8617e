import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';

const CHUNK_SIZE = 1 << 20;

/** Bytes that can be read any number of times: a file on disk, a member of an archive, or a buffer. */
export interface InputFile {
  /** For messages. A member of an archive has the archive's path, followed by its own. */
  readonly path: string;
  /** Set if `path` can be opened directly. */
  readonly isOnDisk?: true;
  /** In bytes, as stored. */
  size(): Promise<number>;
  /** The bytes as stored. They may be compressed. */
  chunks(): AsyncIterable<Buffer> | Iterable<Buffer>;
}

export type FileOrPath = InputFile | string;

export function inputFile(file: FileOrPath): InputFile {
  if (typeof file !== 'string') return file;
  return {
    path: file,
    isOnDisk: true,
    size: async () => (await stat(file)).size,
    chunks: () => createReadStream(file, { highWaterMark: CHUNK_SIZE }),
  };
}

export function fileInMemory(path: string, bytes: Buffer): InputFile {
  return {
    path,
    size: () => Promise.resolve(bytes.length),
    *chunks() {
      for (let start = 0; start < bytes.length; start += CHUNK_SIZE) yield bytes.subarray(start, start + CHUNK_SIZE);
    },
  };
}

export function pathOf(file: FileOrPath): string {
  return typeof file === 'string' ? file : file.path;
}
