import { InputError } from '../../../problems/input-error';
import { readChunks } from '../../formats/byte-input';
import type { OnProgress } from '../../progress';
import { readLines } from '../../formats/text-input';

const [LF, CR] = [0x0a, 0x0d];
const UTF8_MARK = Buffer.from([0xef, 0xbb, 0xbf]);

/** A file that is read only as far as it is asked for, gunzipped if need be. Close it when done. */
export class ByteStream {
  /** Of the line that was last asked for, from 1. */
  line = 0;
  private readonly chunks: AsyncGenerator<Buffer>;
  private chunk: Buffer = Buffer.alloc(0);

  constructor(
    readonly file: string,
    onProgress?: OnProgress,
  ) {
    this.chunks = plainChunks(file, onProgress);
  }

  /** The next byte, which stays unread. Undefined at the end. */
  async peek(): Promise<number | undefined> {
    while (this.chunk.length === 0) {
      const next = await this.chunks.next();
      if (next.done) return undefined;
      this.chunk = next.value;
    }
    return this.chunk[0];
  }

  /** Fewer bytes, if the file ends first. */
  async take(count: number): Promise<Buffer> {
    const parts = [];
    for (let left = count; left > 0 && (await this.peek()) !== undefined; left -= parts[parts.length - 1].length) {
      parts.push(this.cut(left));
    }
    return parts.length === 1 ? parts[0] : Buffer.concat(parts);
  }

  /** Without its line end. Undefined at the end of the file. */
  async takeLine(): Promise<Buffer | undefined> {
    this.line++;
    const parts = [];
    for (let end = -1; end < 0 && (await this.peek()) !== undefined;) {
      end = this.chunk.indexOf(LF);
      parts.push(this.cut(end < 0 ? Infinity : end + 1));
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

  private cut(count: number): Buffer {
    const head = this.chunk.subarray(0, count);
    this.chunk = this.chunk.subarray(head.length);
    return head;
  }
}

/** Adds the line to a failure to read on, such as gzip data that is cut short. */
export function atLine(error: unknown, line: number): unknown {
  return error instanceof InputError ? new InputError(error.problems.map((each) => ({ line, ...each }))) : error;
}

/** Text in UTF-16, or with CR for its line ends, is rare enough to be converted in one piece. */
async function* plainChunks(file: string, onProgress?: OnProgress): AsyncGenerator<Buffer> {
  let isFirst = true;
  for await (const chunk of readChunks(file, onProgress)) {
    if (isFirst && needsConverting(chunk)) {
      const lines: Buffer[] = [];
      await readLines(file, (text) => lines.push(Buffer.from(`${text}\n`)));
      return yield* lines;
    }
    yield isFirst && UTF8_MARK.equals(chunk.subarray(0, 3)) ? chunk.subarray(3) : chunk;
    isFirst = false;
  }
}

/** A binary message may hold any byte, but it starts with digits and a tag, neither of which is 0. */
function needsConverting(head: Buffer): boolean {
  const isUtf16 = head[0] >= 0xfe || head.subarray(0, 2).includes(0);
  return isUtf16 || (head.includes(CR) && !head.includes(LF) && !head.includes(0));
}
