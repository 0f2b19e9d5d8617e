import { isUtf8 } from 'node:buffer';
import { InputError } from '../input-error';
import type { Place } from '../problem';
import type { OnProgress } from '../progress';
import { type FileOrPath, pathOf } from './input-file';
import { limits, tooLarge } from './limits';
import { utf8Chunks } from './text-encoding';

const LF = 0x0a;
const CR = 0x0d;

/** Gets one line as `bytes[start..end)`: valid UTF-8, without its line end. Lines count from 1. */
export type OnLine = (bytes: Buffer, start: number, end: number, line: number) => void;

export interface TextOptions {
  /** The code page of a file that is neither UTF-8 nor UTF-16. Empty if the config could name one but does not. */
  readonly encoding?: string;
  readonly onProgress?: OnProgress;
  /** In bytes, for a format that has a lower limit than others. */
  readonly longestLine?: number;
}

/** Every text file is read through this. It accepts compression, UTF-8 and UTF-16 with or without a byte-order mark, and
 * LF, CRLF or CR line ends. A file in another encoding is refused at its first bad line, unless the encoding is named.
 */
export async function scanLines(file: FileOrPath, onLine: OnLine, options: TextOptions = {}): Promise<void> {
  await scanChunks(file, options, onLine, () => undefined);
}

/** Reads many lines at once, where they have a form that it knows. */
export interface LineSkimmer {
  /** Gets each piece of the text, before any of its lines is read. */
  load(bytes: Buffer): void;
  /** Reads zero or more whole lines from `start`, none longer than `longestLine`. */
  skim(start: number, longestLine: number): { readonly end: number; readonly lines: number };
}

/** Like `scanLines`, but `onLine` gets only the lines that `skimmer` does not read. */
export function skimLines(
  file: FileOrPath,
  skimmer: LineSkimmer,
  onLine: OnLine,
  options: TextOptions = {},
): Promise<void> {
  return scanChunks(file, options, onLine, () => undefined, skimmer);
}

export function readLines(
  file: FileOrPath,
  onLine: (text: string, line: number) => void,
  options?: TextOptions,
): Promise<void> {
  return scanLines(file, (bytes, start, end, line) => onLine(bytes.toString('utf8', start, end), line), options);
}

/** The whole text, with its line ends as they are. */
export async function readText(file: FileOrPath, options: TextOptions = {}, limit = limits.wholeText): Promise<string> {
  let text = '';
  let size = 0;
  await scanChunks(
    file,
    { longestLine: Math.min(limit, limits.line), ...options },
    (_bytes, _start, end, line) => {
      if (size + end > limit) throw tooLarge({ file: pathOf(file), line }, 'file', limit);
    },
    (bytes) => {
      size += bytes.length;
      text += bytes.toString();
    },
  );
  return text;
}

/** The text in pieces of many whole lines, with their line ends. Reading waits for a promise from `onText`. */
export function readTextPieces(
  file: FileOrPath,
  onText: (text: string) => unknown,
  options: TextOptions = {},
): Promise<void> {
  return scanChunks(
    file,
    options,
    () => undefined,
    (bytes) => onText(bytes.toString()),
  );
}

/** `onChunk` gets the text in pieces that are cut only between lines, each after `onLine` has had its lines. */
async function scanChunks(
  file: FileOrPath,
  options: TextOptions,
  onLine: OnLine,
  onChunk: (bytes: Buffer) => unknown,
  skimmer?: LineSkimmer,
): Promise<void> {
  const { longestLine = limits.line } = options;
  let line = 1;
  const take = (bytes: Buffer): unknown => {
    const isText = isPlainText(bytes);
    skimmer?.load(bytes);
    for (let start = 0; start < bytes.length; line++) {
      if (skimmer && isText) {
        const skimmed = skimmer.skim(start, longestLine);
        line += skimmed.lines;
        if ((start = skimmed.end) === bytes.length) break;
      }
      const end = lineEndFrom(bytes, start);
      if (end - start > longestLine) throw tooLarge({ file: pathOf(file), line }, 'line', longestLine);
      if (!isText && !isPlainText(bytes.subarray(start, end)))
        throw isZeroFilled(bytes.subarray(start, end))
          ? InputError.at({ file: pathOf(file), line }, 'bad-encoding', ZERO_FILLED)
          : badEncoding({ file: pathOf(file), line }, bytes, options);
      onLine(bytes, start, end, line);
      start = bytes[end] === CR && bytes[end + 1] === LF ? end + 2 : end + 1;
    }
    return onChunk(bytes);
  };

  let unfinished: Buffer[] = [];
  for await (const chunk of utf8Chunks(file, options.encoding, options.onProgress)) {
    // A CR at the very end may be half of a CRLF.
    const cut = 1 + Math.max(chunk.lastIndexOf(LF), chunk.subarray(0, -1).lastIndexOf(CR));
    if (cut > 0) {
      await take(Buffer.concat([...unfinished, chunk.subarray(0, cut)]));
      unfinished = [];
    }
    unfinished.push(chunk.subarray(cut));
    if (unfinished.reduce((sum, { length }) => sum + length, 0) > longestLine + 1)
      throw tooLarge({ file: pathOf(file), line }, 'line', longestLine);
  }
  await take(Buffer.concat(unfinished));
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

const ZERO_FILLED =
  'This file is damaged: it has zero bytes in place of text, as after a crash or an unfinished copy. Restore it from a backup.';
const MIN_ZERO_RUN = 16;

/** Whether the line is text but for one long run of zeros. No encoding gives that, and binary formats have many runs. */
function isZeroFilled(line: Buffer): boolean {
  const [first, last] = [line.indexOf(0), line.lastIndexOf(0)];
  if (last - first + 1 < MIN_ZERO_RUN || !line.subarray(first, last).every((byte) => byte === 0)) return false;
  return !DOCUMENT_MAGIC.test(line.toString('latin1', 0, 5));
}

/** How Office and OpenDocument files, zip archives and PDF start. */
const DOCUMENT_MAGIC = /^(PK\cC\cD|ÐÏ\cQà|%PDF-)/;

function badEncoding(place: Place, head: Buffer, { encoding }: TextOptions): InputError {
  if (DOCUMENT_MAGIC.test(head.toString('latin1', 0, 5))) {
    const message =
      'This is a document, a spreadsheet or an archive. Save its content as plain text or CSV, or move it away.';
    return InputError.at({ file: place.file }, 'bad-encoding', message);
  }
  const kinds = encoding ? `UTF-8, UTF-16 or ${encoding}` : 'UTF-8 or UTF-16';
  const orName = encoding === undefined ? '' : ', or name its code page, as in encoding=windows-1252';
  return InputError.at(place, 'bad-encoding', `This is not ${kinds} text. Save the file as UTF-8${orName}.`);
}
