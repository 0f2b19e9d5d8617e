import path from 'node:path';
import { peekBytes } from '../../base/files/byte-input';
import { filesIn, isFolder } from '../../base/files/folders';
import { utf16Encoding } from '../../base/files/text-encoding';
import { scanLines, type TextOptions } from '../../base/files/text-input';
import { InputError } from '../../base/input-error';
import type { Place } from '../../base/problem';
import { quote } from '../../base/quote';
import { readDay, type DateOrder } from './dates';

export interface CorpusOptions extends TextOptions {
  readonly dateOrder?: DateOrder;
}

export interface DocumentSink {
  /** `day` counts from 1970-01-01, and is NaN without a date. */
  startDocument(id: string, day: number): void;
  /** Some whole lines of the current document, as UTF-8. */
  addText(bytes: Buffer, start: number, end: number): void;
}

/** Reads JSON Lines of `{id, text, date?}`, a folder of text files, or one text file. */
export async function readDocuments(corpus: string, sink: DocumentSink, options: CorpusOptions = {}): Promise<void> {
  if (await isFolder(corpus)) {
    const names = await filesIn(corpus);
    for (const [index, name] of names.entries()) {
      await readTextDocument(path.join(corpus, name), name, sink, { ...options, onProgress: undefined });
      options.onProgress?.((index + 1) / names.length);
    }
  } else if (await isJsonLines(corpus)) {
    await readJsonLines(corpus, sink, options);
  } else {
    await readTextDocument(corpus, path.basename(corpus), sink, options);
  }
}

function readTextDocument(file: string, name: string, sink: DocumentSink, options: CorpusOptions): Promise<void> {
  // A name that is only a number is an id, and no timestamp.
  const day = readDay(`${path.basename(name)} .`, options.dateOrder ?? '');
  sink.startDocument(name.replace(/\.gz$/i, ''), day === 'ambiguous' ? NaN : day);
  return scanLines(file, (bytes, start, end) => sink.addText(bytes, start, end), options);
}

async function isJsonLines(file: string): Promise<boolean> {
  if (/\.(jsonl?|ndjson)(\.gz)?$/i.test(file)) return true;
  const head = await peekBytes(file);
  return /^\s*\{\s*"/.test(new TextDecoder(utf16Encoding(head)).decode(head.subarray(0, 256)));
}

function readJsonLines(file: string, sink: DocumentSink, options: CorpusOptions): Promise<void> {
  const onLine = (bytes: Buffer, start: number, end: number, line: number): void => {
    const json = bytes.toString('utf8', start, end);
    if (json.trim() === '') return;
    const { id, day, text } = parseDocument(json, { file, line }, options.dateOrder ?? '');
    sink.startDocument(id, day);
    const encoded = Buffer.from(text);
    sink.addText(encoded, 0, encoded.length);
  };
  return scanLines(file, onLine, options);
}

function parseDocument(json: string, place: Place, order: DateOrder): { id: string; day: number; text: string } {
  const refuse = (message: string): InputError => InputError.at(place, 'bad-document', message);
  let parsed: { id?: unknown; text?: unknown; date?: unknown } | null;
  try {
    parsed = JSON.parse(json) as typeof parsed;
  } catch (error) {
    throw refuse(`Expected one JSON object on this line, such as {"id": "a", "text": "…"}. ${String(error)}`);
  }
  const { id, text, date } = parsed ?? {};
  if (typeof text !== 'string') throw refuse('Expected a JSON object with a string named "text".');
  if (typeof id !== 'string' && typeof id !== 'number') throw refuse('Expected a string or a number named "id".');
  if (date === undefined || date === null || date === '') return { id: idOf(id, json), day: NaN, text };

  if (typeof date !== 'string' && typeof date !== 'number')
    throw refuse('Expected "date" to be a day, such as 2020-03-31, in a string or a number.');
  const written = String(date);
  const day = readDay(written, order);
  if (day === 'ambiguous')
    throw refuse(`The date ${quote(written)} could have the day or the month first. Set dateOrder to dmy or mdy.`);
  if (Number.isNaN(day)) throw refuse(`Expected "date" to be a day, such as 2020-03-31, but found ${quote(written)}.`);
  return { id: idOf(id, json), day, text };
}

/** A number of 17 digits, such as a post's id, has lost its last ones in parsing. */
function idOf(id: string | number, json: string): string {
  const written =
    typeof id === 'number' && !Number.isSafeInteger(id) ? json.matchAll(/"id"\s*:\s*(-?\d+)\s*[,}]/g) : [];
  return Array.from(written, ([, digits]) => digits).find((digits) => Number(digits) === id) ?? String(id);
}
