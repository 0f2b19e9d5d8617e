import { InputError } from '../input-error';
import type { OnProgress } from '../progress';
import { compressionOf } from './compression';
import { accessing, explainFileError } from './file-errors';
import { type FileOrPath, inputFile, pathOf } from './input-file';
import { limits, MAX_GROWTH, tooLarge } from './limits';

/** Enough to recognise a format and an encoding. */
const MIN_FIRST_CHUNK = 1 << 16;
/** A download is sometimes compressed a second time by the server. */
const MAX_COMPRESSION_LAYERS = 2;

/** The file's content in chunks. Compression is recognised by the content, and removed. */
export async function* readChunks(
  source: FileOrPath,
  onProgress?: OnProgress,
  chunkSize?: number,
): AsyncGenerator<Buffer> {
  const file = inputFile(source);
  try {
    const size = await file.size();
    let [storedBytes, outputBytes] = [0, 0];
    async function* stored(): AsyncGenerator<Buffer> {
      for await (const chunk of file.chunks()) {
        storedBytes += chunk.length;
        yield chunk;
      }
    }
    const onOutput = (bytes: number): void => checkGrowth(file.path, storedBytes, (outputBytes += bytes));
    for await (const chunk of decompressed(file.path, stored(), onOutput, MAX_COMPRESSION_LAYERS, chunkSize)) {
      yield chunk;
      onProgress?.(storedBytes / size);
    }
  } catch (error) {
    throw explainFileError(error, 'read', file.path);
  }
}

export async function readBytes(file: FileOrPath, limit = limits.wholeBytes): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of readChunks(file)) {
    if ((length += chunk.length) > limit) throw tooLarge({ file: pathOf(file) }, 'file', limit);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The start of the file's content: at least 64 kB, if it has that much. */
export async function peekBytes(file: FileOrPath): Promise<Buffer> {
  for await (const chunk of readChunks(file)) return chunk;
  return Buffer.alloc(0);
}

/** The first 64 kB of the file's content. It decompresses less than `peekBytes`. */
export async function readHead(file: FileOrPath): Promise<Buffer> {
  for await (const chunk of readChunks(file, undefined, MIN_FIRST_CHUNK)) return chunk.subarray(0, MIN_FIRST_CHUNK);
  return Buffer.alloc(0);
}

export function isGzip(head: Buffer): boolean {
  return compressionOf(head)?.name === 'gzip';
}

/** The name of the file's compression, if it has one. */
export function compressionOfFile(file: FileOrPath): Promise<string | undefined> {
  return accessing('read', pathOf(file), async () => {
    for await (const chunk of inputFile(file).chunks()) return compressionOf(chunk)?.name;
    return undefined;
  });
}

export function checkGrowth(file: string, storedBytes: number, outputBytes: number): void {
  if (outputBytes <= Math.max(limits.freeGrowth, MAX_GROWTH * storedBytes)) return;
  const message = `This compressed data expands more than ${MAX_GROWTH} times, which real text does not. If the file is right, unpack it first.`;
  throw InputError.at({ file }, 'too-large', message);
}

async function* decompressed(
  file: string,
  source: AsyncIterable<Buffer>,
  onOutput: (bytes: number) => void,
  layers: number,
  chunkSize?: number,
): AsyncGenerator<Buffer> {
  const chunks = withLargeFirstChunk(source);
  try {
    const first = await chunks.next();
    if (first.done) return;
    const all = prepend(first.value, chunks);
    const compression = layers > 0 ? compressionOf(first.value) : undefined;
    if (!compression) {
      yield* all;
      return;
    }
    try {
      yield* decompressed(file, compression.decompress(all, onOutput, chunkSize), onOutput, layers - 1, chunkSize);
    } catch (error) {
      if (error instanceof InputError || (error instanceof Error && 'syscall' in error)) throw error;
      const message = `Cannot read this: the ${compression.name} data is cut short or damaged.`;
      throw InputError.at({ file }, 'cannot-read', message);
    }
  } finally {
    await chunks.return(undefined);
  }
}

async function* withLargeFirstChunk(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let start: Buffer | undefined = Buffer.alloc(0);
  try {
    for await (const chunk of source) {
      if (start) start = start.length === 0 ? chunk : Buffer.concat([start, chunk]);
      if (start && start.length < MIN_FIRST_CHUNK) continue;
      const next = start ?? chunk;
      start = undefined;
      yield next;
    }
  } catch (error) {
    // The data before the damage lets a reader say at which line it is.
    if (start?.length) yield start;
    throw error;
  }
  if (start?.length) yield start;
}

async function* prepend(first: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  yield first;
  yield* rest;
}
