import { isUtf8 } from 'node:buffer';
import { InputError } from '../../problems/input-error';
import type { OnProgress } from '../progress';
import { readChunks } from './byte-input';

const LF = 0x0a;
const CR = 0x0d;
const UTF8_MARK = Buffer.from([0xef, 0xbb, 0xbf]);

/** Gets one line as `bytes[start..end)`: valid UTF-8, without its line end. Lines count from 1. */
export type OnLine = (bytes: Buffer, start: number, end: number, line: number) => void;

/**
 * The way in for every text file. It takes gzip, UTF-8 and UTF-16 with or without a byte-order mark, and LF, CRLF or
 * CR line ends. Any other encoding is refused at its first bad line.
 */
export async function scanLines(file: string, onLine: OnLine, onProgress?: OnProgress): Promise<void> {
  let line = 1;
  for await (const bytes of wholeLineChunks(file, onProgress)) line = splitLines(file, bytes, line, onLine);
}

export function readLines(file: string, onLine: (text: string, line: number) => void): Promise<void> {
  return scanLines(file, (bytes, start, end, line) => onLine(bytes.toString('utf8', start, end), line));
}

/** The whole text, with its line ends as they are. */
export async function readText(file: string): Promise<string> {
  let text = '';
  let line = 1;
  for await (const bytes of wholeLineChunks(file)) {
    line = splitLines(file, bytes, line, () => undefined);
    text += bytes.toString();
  }
  return text;
}

/** Returns the number of the line after the chunk. */
function splitLines(file: string, bytes: Buffer, firstLine: number, onLine: OnLine): number {
  const isText = isPlainText(bytes);
  let line = firstLine;
  for (let start = 0; start < bytes.length; line++) {
    const end = lineEndFrom(bytes, start);
    if (!isText && !isPlainText(bytes.subarray(start, end))) throw badEncoding(file, line);
    onLine(bytes, start, end, line);
    start = bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1;
  }
  return line;
}

function lineEndFrom(bytes: Buffer, start: number): number {
  const { length } = bytes;
  for (let i = start; i < length; i++) {
    const byte = bytes[i];
    if (byte <= CR && (byte === LF || byte === CR)) return i;
  }
  return length;
}

function isPlainText(bytes: Buffer): boolean {
  return isUtf8(bytes) && !bytes.includes(0);
}

function badEncoding(file: string, line?: number): InputError {
  return InputError.at({ file, line }, 'bad-encoding', 'This is not UTF-8 or UTF-16 text. Save the file as UTF-8.');
}

/** UTF-8 chunks that are cut only between lines. */
async function* wholeLineChunks(file: string, onProgress?: OnProgress): AsyncGenerator<Buffer> {
  let unfinished: Buffer[] = [];
  for await (const chunk of utf8Chunks(file, onProgress)) {
    // A CR at the very end may be half of a CRLF.
    const cut = 1 + Math.max(chunk.lastIndexOf(LF), chunk.subarray(0, -1).lastIndexOf(CR));
    if (cut > 0) {
      yield Buffer.concat([...unfinished, chunk.subarray(0, cut)]);
      unfinished = [];
    }
    unfinished.push(chunk.subarray(cut));
  }
  yield Buffer.concat(unfinished);
}

async function* utf8Chunks(file: string, onProgress?: OnProgress): AsyncGenerator<Buffer> {
  let isFirst = true;
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  const transcode = (chunk?: Buffer): Buffer => {
    try {
      return Buffer.from(decoder?.decode(chunk, { stream: chunk !== undefined }) ?? '');
    } catch {
      throw badEncoding(file);
    }
  };
  for await (const chunk of readChunks(file, onProgress)) {
    const encoding = isFirst ? utf16Encoding(chunk) : undefined;
    if (encoding) decoder = new TextDecoder(encoding, { fatal: true });
    if (decoder) yield transcode(chunk);
    else yield isFirst && UTF8_MARK.equals(chunk.subarray(0, 3)) ? chunk.subarray(3) : chunk;
    isFirst = false;
  }
  yield transcode();
}

/** Known by the byte-order mark or, without one, by spaces, tabs and line ends, whose high byte is zero. */
function utf16Encoding(head: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const separators = [0x09, LF, CR, 0x20];
  for (let i = 0; i + 1 < Math.min(head.length, 4096); i += 2) {
    if (head[i + 1] === 0 && separators.includes(head[i])) return 'utf-16le';
    if (head[i] === 0 && separators.includes(head[i + 1])) return 'utf-16be';
  }
  return undefined;
}
