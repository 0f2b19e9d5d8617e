import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';

const CHUNK_SIZE = 1 << 20;
const XZ_MAGIC = Buffer.from('\xfd7zXZ\0', 'latin1');

type Chunks = AsyncIterable<Buffer>;

export interface Compression {
  readonly name: string;
  /** Matches the first bytes, read as Latin-1. */
  readonly magic: RegExp;
  /** Calls `onOutput` with the size of each piece as soon as it exists, so that the caller can stop a runaway expansion. */
  decompress(chunks: Chunks, onOutput: (bytes: number) => void, chunkSize?: number): Chunks;
}

/* eslint-disable no-control-regex */
const compressions: readonly Compression[] = [
  { name: 'gzip', magic: /^\x1f\x8b/, decompress: gunzip },
  { name: 'xz', magic: /^\xfd7zXZ\0/, decompress: unxz },
  { name: 'bzip2', magic: /^BZh[1-9](1AY&SY|\x17rE8P\x90)/, decompress: bunzip2 },
  { name: 'zstd', magic: /^(\(\xb5\/\xfd|[P-_]\*M\x18)/, decompress: unzstd },
];
/* eslint-enable no-control-regex */

export function compressionOf(head: Buffer): Compression | undefined {
  const start = head.toString('latin1', 0, 10);
  return compressions.find(({ magic }) => magic.test(start));
}

async function* gunzip(chunks: Chunks, onOutput: (bytes: number) => void, chunkSize = CHUNK_SIZE): Chunks {
  for await (const chunk of pipeline(chunks, createGunzip({ chunkSize }), () => undefined) as Chunks) {
    onOutput(chunk.length);
    yield chunk;
  }
}

/** The library stops at the end of the first stream, so files that were joined with `cat` are divided here. */
async function* unxz(chunks: Chunks, onOutput: (bytes: number) => void): Chunks {
  const { XzReadableStream } = await import('xz-decompress');
  const pieces = splitXzStreams(chunks);
  for (let hasMore = true; hasMore;) {
    let isStreamOver = false;
    const nextPiece = async (): Promise<Buffer | undefined> => {
      if (isStreamOver) return undefined;
      const { done, value } = await pieces.next();
      if (done) hasMore = false;
      isStreamOver = Boolean(done) || value === undefined;
      return value ?? undefined;
    };
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      const piece = await nextPiece();
      if (piece) controller.enqueue(piece);
      else controller.close();
    };
    for await (const chunk of new XzReadableStream(new ReadableStream({ pull }, { highWaterMark: 0 }))) {
      onOutput(chunk.length);
      yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    }
    while (await nextPiece());
  }
}

/** Yields the data, and `undefined` before each stream but the first. */
async function* splitXzStreams(chunks: Chunks): AsyncGenerator<Buffer | undefined, void> {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of chunks) {
    held = Buffer.concat([held, chunk]);
    for (let at = held.indexOf(XZ_MAGIC, 2); at >= 0; at = held.indexOf(XZ_MAGIC, at + 1)) {
      // A stream ends with `YZ`, which may be followed by zeros.
      if (!/YZ|\0\0/.test(held.toString('latin1', at - 2, at))) continue;
      yield* [held.subarray(0, at), undefined];
      [held, at] = [held.subarray(at), 1];
    }
    // The next stream's start may lie across two chunks.
    const ready = held.length - 2 * XZ_MAGIC.length;
    if (ready > 0) yield held.subarray(0, ready);
    held = held.subarray(Math.max(0, ready));
  }
  yield held;
}

async function* bunzip2(chunks: Chunks, onOutput: (bytes: number) => void): Chunks {
  const stream = (await import('unbzip2-stream')).default();
  const output: Buffer[] = [];
  stream.on('data', (chunk: Buffer) => {
    onOutput(chunk.length);
    output.push(chunk);
  });
  // The library works synchronously. With no listener for 'error', its failures are thrown by `write` and `end`.
  for await (const chunk of chunks) {
    stream.write(chunk);
    yield* output.splice(0);
  }
  stream.end();
  yield* output;
}

async function* unzstd(chunks: Chunks, onOutput: (bytes: number) => void): Chunks {
  const { Decompress } = await import('fzstd');
  const output: Buffer[] = [];
  const stream = new Decompress((chunk) => {
    onOutput(chunk.length);
    output.push(Buffer.from(chunk));
  });
  for await (const chunk of chunks) {
    stream.push(chunk);
    yield* output.splice(0);
  }
  stream.push(new Uint8Array(), true);
  yield* output;
}
