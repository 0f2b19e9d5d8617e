import { type FileHandle, open } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '../input-error';
import type { OnProgress } from '../progress';
import { accessing, explainFileError } from './file-errors';
import { type FileOrPath, inputFile, pathOf } from './input-file';
import { limits, MOST_GROWTH, tooLarge } from './limits';

const CHUNK_SIZE = 1 << 20;
const GZIP_MAGIC = Buffer.from([0x1f, 0x8b]);

/** The file's content in chunks, decompressed if it is gzip, whatever its name. */
export async function* readChunks(source: FileOrPath, onProgress?: OnProgress): AsyncGenerator<Buffer> {
  const file = inputFile(source);
  try {
    const size = await file.size();
    let [stored, length] = [0, 0];
    async function* counted(): AsyncGenerator<Buffer> {
      for await (const chunk of file.chunks()) {
        stored += chunk.length;
        yield chunk;
      }
    }
    for await (const chunk of decompress(counted())) {
      length += chunk.length;
      if (length > Math.max(limits.freeGrowth, MOST_GROWTH * stored)) throw growsTooMuch(file.path);
      yield chunk;
      onProgress?.(stored / size);
    }
  } catch (error) {
    throw explainFileError(error, 'read', file.path);
  }
}

async function* decompress(chunks: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  const first = await chunks.next();
  if (first.done) return;
  const head = first.value;
  async function* all(): AsyncGenerator<Buffer> {
    yield head;
    yield* chunks;
  }
  try {
    yield* isGzip(head) ? pipeline(all(), createGunzip({ chunkSize: CHUNK_SIZE }), () => undefined) : all();
  } finally {
    await chunks.return(undefined);
  }
}

export async function readBytes(file: FileOrPath): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of readChunks(file)) {
    if ((length += chunk.length) > limits.wholeBytes) throw tooLarge({ file: pathOf(file) }, 'file', limits.wholeBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The start of the file's content: its first chunk. */
export async function peekBytes(file: FileOrPath): Promise<Buffer> {
  for await (const chunk of readChunks(file)) return chunk;
  return Buffer.alloc(0);
}

export function isGzip(head: Buffer): boolean {
  return GZIP_MAGIC.equals(head.subarray(0, GZIP_MAGIC.length));
}

export function isGzipFile(file: string): Promise<boolean> {
  return accessing('read', file, async () => {
    const handle = await open(file);
    return isGzip(await magicOf(handle).finally(() => handle.close()));
  });
}

async function magicOf(handle: FileHandle): Promise<Buffer> {
  return (await handle.read(Buffer.alloc(GZIP_MAGIC.length), 0, GZIP_MAGIC.length, 0)).buffer;
}

function growsTooMuch(file: string): InputError {
  const message = `This gzip data grows more than ${MOST_GROWTH} times, as no real text does. If it is right, unpack it first.`;
  return InputError.at({ file }, 'too-large', message);
}
