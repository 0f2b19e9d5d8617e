import { readHead, readChunks } from '../../base/files/byte-input';
import { limits, tooLarge } from '../../base/files/limits';
import { hasCrLineEnds, hasUtf8Mark, utf8Chunks } from '../../base/files/text-encoding';
import { InputError } from '../../base/input-error';
import type { OnProgress } from '../../base/progress';

const [LF, CR] = [0x0a, 0x0d];

/** Reads a file on demand, and decompresses it if it is gzipped. Close it when done. */
export class ByteStream {
  /** The number of the line last requested, from 1. */
  line = 0;
  private readonly chunks: AsyncGenerator<Buffer>;
  private chunk: Buffer = Buffer.alloc(0);

  constructor(
    readonly file: string,
    onProgress?: OnProgress,
  ) {
    this.chunks = plainChunks(file, onProgress);
  }

  /** Returns the next byte without consuming it, or undefined at the end of the file. */
  async peek(): Promise<number | undefined> {
    while (this.chunk.length === 0) {
      const next = await this.chunks.next();
      if (next.done) return undefined;
      this.chunk = next.value;
    }
    return this.chunk[0];
  }

  /** Returns fewer than `count` bytes if the file ends first. */
  async take(count: number): Promise<Buffer> {
    const parts = [];
    for (let left = count; left > 0 && (await this.peek()) !== undefined; left -= parts[parts.length - 1].length) {
      parts.push(this.takeFromChunk(left));
    }
    return parts.length === 1 ? parts[0] : Buffer.concat(parts);
  }

  /** Returns the next line without its line ending, or undefined at the end of the file. */
  async takeLine(): Promise<Buffer | undefined> {
    this.line++;
    const parts = [];
    for (let end = -1, length = 0; end < 0 && (await this.peek()) !== undefined;) {
      end = this.chunk.indexOf(LF);
      parts.push(this.takeFromChunk(end < 0 ? Infinity : end + 1));
      length += parts[parts.length - 1].length;
      if (length > limits.line) throw tooLarge({ file: this.file, line: this.line }, 'line', limits.line);
    }
    if (parts.length === 0) return undefined;
    const bytes = parts.length === 1 ? parts[0] : Buffer.concat(parts);
    let end = bytes.length;
    while (bytes[end - 1] === LF || bytes[end - 1] === CR) end--;
    return bytes.subarray(0, end);
  }

  async close(): Promise<void> {
    await this.chunks.return(undefined);
  }

  private takeFromChunk(count: number): Buffer {
    const head = this.chunk.subarray(0, count);
    this.chunk = this.chunk.subarray(head.length);
    return head;
  }
}

/** Adds the line number to a read error, such as truncated gzip data. */
export function addLineToError(error: unknown, line: number): unknown {
  return error instanceof InputError ? new InputError(error.problems.map((each) => ({ line, ...each }))) : error;
}

/** Yields binary messages unchanged, and text as UTF-8 with lines that end in LF. */
async function* plainChunks(file: string, onProgress?: OnProgress): AsyncGenerator<Buffer> {
  const head = await readHead(file);
  // A binary message may contain any byte, but it starts with digits and a tag, neither of which is 0.
  const isUtf16 = head[0] >= 0xfe || head.subarray(0, 2).includes(0);
  const chunks = isUtf16 || hasUtf8Mark(head) ? utf8Chunks(file, '', onProgress) : readChunks(file, onProgress);
  let endsLinesAtCr: boolean | undefined;
  for await (const chunk of chunks) {
    endsLinesAtCr ??= hasCrLineEnds(chunk) && !chunk.includes(0);
    const nulIndex = isUtf16 ? chunk.indexOf(0) : -1;
    const valid = nulIndex < 0 ? chunk : chunk.subarray(0, nulIndex);
    yield endsLinesAtCr ? Buffer.from(valid.map((byte) => (byte === CR ? LF : byte))) : valid;
    if (nulIndex >= 0) throw InputError.at({ file }, 'bad-encoding', 'This is not UTF-8 or UTF-16 text.');
  }
}
