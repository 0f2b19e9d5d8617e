import { appendFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { limits, tooLarge } from '../../base/files/limits';
import { InputError } from '../../base/input-error';
import type { OnProgress } from '../../base/progress';
import { addLineToError, ByteStream } from './byte-stream';
import { BadMessage, MessageReader } from './wire';

const FLUSH_SIZE = 1 << 22;
const PIECE_SIZE = 1 << 14;
const MAX_LENGTH_DIGITS = 20;
const [SPACE, EQUALS] = [0x20, 0x3d];

export interface Message {
  /** Valid until the next message is read. */
  readonly reader: MessageReader;
  /** Converts a `BadMessage` to an `InputError` at this message's location. Other errors are returned unchanged. */
  readonly locateError: (error: unknown) => unknown;
}

/**
 * Reads the messages of a ReFr file. `what` describes a message in errors, as in "a candidate set". A message is a line
 * of base64, or raw bytes after a decimal length. ReFr's base64 never starts with a digit, so the framing is detected
 * without flags.
 */
export async function* readMessages(file: string, what: string, onProgress?: OnProgress): AsyncGenerator<Message> {
  const stream = new ByteStream(file, onProgress);
  const base64 = new Base64Decoder();
  let [count, line]: [number, number | undefined] = [0, undefined];
  const locateError = (error: unknown): unknown => {
    if (!(error instanceof BadMessage)) return error;
    const subject = line === undefined ? `Message ${count}` : 'This line';
    return InputError.at({ file, line }, 'bad-message', `${subject} cannot be read as ${what}. ${error.message}`);
  };

  let isInLine = false;
  try {
    for (let first = await stream.peek(); first !== undefined; first = await stream.peek()) {
      count++;
      line = isDigit(first) ? undefined : stream.line + 1;
      isInLine = true;
      const bytes =
        line === undefined ? await takeLengthPrefixed(stream, count) : base64.decode(await stream.takeLine());
      isInLine = false;
      if (bytes.length > 0) yield { reader: new MessageReader(bytes), locateError };
    }
  } catch (error) {
    throw line === undefined ? locateError(error) : addLineToError(locateError(error), isInLine ? line : line + 1);
  } finally {
    await stream.close();
  }
}

export type Framing = 'base64' | 'counted';
export type Compression = 'gzip' | 'none';

/** Appends messages to a file. A long gzip file gets several members, which gzip readers treat as one stream. */
export class MessageOutput {
  private pending: Uint8Array[] = [];
  private pendingSize = 0;

  constructor(
    private readonly file: string,
    private readonly compression: Compression,
  ) {}

  write(message: Uint8Array, framing: Framing): void {
    const bytes = Buffer.from(message.buffer, message.byteOffset, message.length);
    if (framing === 'counted') this.pending.push(Buffer.from(String(bytes.length)), Buffer.from(bytes));
    else this.pending.push(Buffer.from(`${bytes.toString('base64')}\n`, 'latin1'));
    this.pendingSize += bytes.length;
    if (this.pendingSize >= FLUSH_SIZE) this.flush();
  }

  flush(): void {
    const bytes = Buffer.concat(this.pending);
    appendFileSync(this.file, this.compression === 'gzip' ? gzipSync(bytes) : bytes);
    [this.pending, this.pendingSize] = [[], 0];
  }
}

function isDigit(byte: number | undefined): boolean {
  return byte !== undefined && byte >= 0x30 && byte <= 0x39;
}

async function takeLengthPrefixed(stream: ByteStream, count: number): Promise<Buffer> {
  let digits = '';
  while (digits.length <= MAX_LENGTH_DIGITS && isDigit(await stream.peek()))
    digits += (await stream.take(1)).toString();
  if (digits.length > MAX_LENGTH_DIGITS) throw new BadMessage('Its length prefix has too many digits.');
  if (Number(digits) > limits.line) throw tooLarge({ file: stream.file }, `file's message ${count}`, limits.line);
  const bytes = await stream.take(Number(digits));
  if (bytes.length === Number(digits)) return bytes;
  throw new BadMessage(`It should have ${digits} bytes, but the file ends after ${bytes.length}.`);
}

/** Reuses one buffer and decodes in short pieces. Allocating for each long line would cost more than decoding it. */
class Base64Decoder {
  private buffer = Buffer.alloc(0);

  decode(line: Buffer = Buffer.alloc(0)): Buffer {
    let [start, end] = [0, line.length];
    while (start < end && line[start] <= SPACE) start++;
    while (end > start && line[end - 1] <= SPACE) end--;
    const isBlank = start === end;
    while (end > start && line[end - 1] === EQUALS) end--;
    if (this.buffer.length < end) this.buffer = Buffer.allocUnsafe(2 * end);

    let length = 0;
    for (let from = start; from < end; from += PIECE_SIZE) {
      length += this.buffer.write(line.toString('latin1', from, Math.min(end, from + PIECE_SIZE)), length, 'base64');
    }
    // Node skips invalid base64 characters, so detect them by the decoded length.
    const isWhole = length === Math.floor((3 * (end - start)) / 4) && (end - start) % 4 !== 1;
    if (isBlank || (isWhole && length > 0)) return this.buffer.subarray(0, length);
    throw new BadMessage('It is not base64, or is cut short.');
  }
}
