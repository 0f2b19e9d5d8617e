import { InputError } from '../../base/input-error';
import type { Place } from '../../base/problem';
import type { Reading } from './reading';
import type { SourceFile } from './source-file';

/** `json` is the record's source, if it has a line of its own. `number` counts lines, or the items of an array. */
export type OnRecord = (record: unknown, place: Place, number: number, json: string) => void;

export function startsLikeJson({ head }: SourceFile): boolean {
  return /^\s*(\{\s*"|\[\s*(\{\s*"|"(?:[^"\\\n]|\\.)*"\s*[,\]]))/.test(head);
}

/** Reads JSON Lines, or one JSON array. */
export async function readJsonRecords(file: SourceFile, reading: Reading, onRecord: OnRecord): Promise<void> {
  // A value that is spread over several lines cannot be parsed line by line.
  if (/^\s*(\[|\{[ \t]*\n)/.test(file.head)) return readWholeJson(file, reading, onRecord);
  await reading.lines(file, (json, line) => {
    if (json.trim() === '') return;
    const place = { file: file.path, line };
    onRecord(
      parseJson(json, () => place, 'one JSON object on this line, such as {"id": "a", "text": "…"}'),
      place,
      line,
      json,
    );
  });
}

export function isJsonObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

async function readWholeJson(file: SourceFile, reading: Reading, onRecord: OnRecord): Promise<void> {
  const json = await reading.text(file);
  if (reading.isPartial && reading.hasReadEnough && !/[\]}]\s*$/.test(json.slice(-100))) return;
  const placeAt = (offset: number): Place => ({
    file: file.path,
    line: json.slice(0, offset).split(/\r\n?|\n/).length,
  });
  const value = parseJson(json, placeAt, 'a JSON array');
  (Array.isArray(value) ? value : [value]).forEach((record, index) =>
    onRecord(record, { file: file.path }, index + 1, ''),
  );
}

function parseJson(json: string, placeAt: (offset: number) => Place, expected: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    const offset = Number(/position (\d+)/.exec(String(error))?.[1] ?? json.length);
    throw InputError.at(placeAt(offset), 'bad-document', `Expected ${expected}. ${String(error)}`);
  }
}
