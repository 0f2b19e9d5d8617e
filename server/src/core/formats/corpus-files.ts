import path from 'node:path';
import { InputError } from '../../problems/input-error';
import type { Place } from '../../problems/problem';
import type { OnProgress } from '../progress';
import { peekBytes } from './byte-input';
import { quote } from './file-errors';
import { filesIn, isFolder } from './folders';
import { scanLines } from './text-input';

const MILLISECONDS_IN_A_DAY = 86_400_000;
const LEADING_DATE = /^(\d{4})-(\d{2})-(\d{2})(?!\d)/;

export interface DocumentSink {
  /** `day` counts from 1970-01-01, and is NaN without a date. */
  startDocument(id: string, day: number): void;
  /** Some whole lines of the current document, as UTF-8. */
  addText(bytes: Buffer, start: number, end: number): void;
}

/** Reads JSON Lines of `{id, text, date?}`, a folder of text files, or one text file. */
export async function readDocuments(corpus: string, sink: DocumentSink, onProgress?: OnProgress): Promise<void> {
  if (await isFolder(corpus)) {
    const names = await filesIn(corpus);
    for (const [index, name] of names.entries()) {
      await readTextDocument(path.join(corpus, name), name, sink);
      onProgress?.((index + 1) / names.length);
    }
  } else if (await isJsonLines(corpus)) {
    await readJsonLines(corpus, sink, onProgress);
  } else {
    await readTextDocument(corpus, path.basename(corpus), sink, onProgress);
  }
}

function readTextDocument(file: string, name: string, sink: DocumentSink, onProgress?: OnProgress): Promise<void> {
  sink.startDocument(name.replace(/\.gz$/i, ''), leadingDay(path.basename(name)));
  return scanLines(file, (bytes, start, end) => sink.addText(bytes, start, end), onProgress);
}

async function isJsonLines(file: string): Promise<boolean> {
  if (/\.(jsonl?|ndjson)(\.gz)?$/i.test(file)) return true;
  return /^\s*\{\s*"/.test((await peekBytes(file)).toString('utf8', 0, 256));
}

function readJsonLines(file: string, sink: DocumentSink, onProgress?: OnProgress): Promise<void> {
  const onLine = (bytes: Buffer, start: number, end: number, line: number): void => {
    const json = bytes.toString('utf8', start, end);
    if (json.trim() === '') return;
    const { id, day, text } = parseDocument(json, { file, line });
    sink.startDocument(id, day);
    const encoded = Buffer.from(text);
    sink.addText(encoded, 0, encoded.length);
  };
  return scanLines(file, onLine, onProgress);
}

function parseDocument(json: string, place: Place): { id: string; day: number; text: string } {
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
  if (date === undefined || date === null || date === '') return { id: String(id), day: NaN, text };

  const written = typeof date === 'string' ? date : JSON.stringify(date);
  const day = leadingDay(written);
  if (Number.isNaN(day)) throw refuse(`Expected "date" to be a day written YYYY-MM-DD, but found ${quote(written)}.`);
  return { id: String(id), day, text };
}

function leadingDay(text: string): number {
  const [, year, month, day] = LEADING_DATE.exec(text)?.map(Number) ?? [];
  const date = new Date(Date.UTC(year, month - 1, day));
  // February 30th would otherwise roll over into March.
  return date.getUTCMonth() === month - 1 ? date.getTime() / MILLISECONDS_IN_A_DAY : NaN;
}
