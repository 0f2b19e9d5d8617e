import { open, type FileHandle } from 'node:fs/promises';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '../input-error';
import type { OnProgress } from '../progress';
import { accessing, explainFileError } from './file-errors';
import { limits, MOST_GROWTH, tooLarge } from './limits';

const CHUNK_SIZE = 1 << 20;
const GZIP_MAGIC = Buffer.from([0x1f, 0x8b]);

/** The file's content in chunks, gunzipped if it is gzip, whatever its name. */
export async function* readChunks(file: string, onProgress?: OnProgress): AsyncGenerator<Buffer> {
  try {
    const handle = await open(file);
    try {
      const { size } = await handle.stat();
      const magic = await magicOf(handle);
      const raw = handle.createReadStream({ start: 0, highWaterMark: CHUNK_SIZE, autoClose: false });
      const content: Readable = isGzip(magic)
        ? pipeline(raw, createGunzip({ chunkSize: CHUNK_SIZE }), () => undefined)
        : raw;
      let length = 0;
      for await (const chunk of content as AsyncIterable<Buffer>) {
        length += chunk.length;
        if (length > Math.max(limits.freeGrowth, MOST_GROWTH * raw.bytesRead)) throw growsTooMuch(file);
        yield chunk;
        onProgress?.(raw.bytesRead / size);
      }
    } finally {
      await handle.close();
    }
  } catch (error) {
    throw explainFileError(error, 'read', file);
  }
}

export async function readBytes(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of readChunks(file)) {
    if ((length += chunk.length) > limits.wholeBytes) throw tooLarge({ file }, 'file', limits.wholeBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The start of the file's content: its first chunk. */
export async function peekBytes(file: string): Promise<Buffer> {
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
