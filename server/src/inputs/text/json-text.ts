import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import type { TextFormat } from '../reading/format';
import { isJsonObject, readJsonRecords, startsLikeJson } from '../reading/json-records';
import type { Reading, SkipReason } from '../reading/reading';
import type { SourceFile } from '../reading/source-file';
import { type DateOrder, readDay } from './dates';
import { withoutWikiMarkup } from './wiki-extractor';

/** The usual names of the field that holds the text, the most usual first. */
const TEXT_FIELDS = ['text', 'content', 'body', 'raw_content', 'sentence', 'article'];

const noText: SkipReason = { code: 'skipped-no-text', nouns: ['record without text', 'records without text'] };

/** JSON Lines or a JSON array of `{text, id?, date?}`. This includes WikiExtractor's `--json`. */
export const jsonTextFormat: TextFormat = {
  kind: 'text',
  name: 'JSON',
  recognises: (file) => startsLikeJson(file) || /\.(jsonl?|ndjson)$/i.test(file.name),
  read(file, sink, reading) {
    let field: string | undefined;
    return readJsonRecords(file, reading, (item, place, number, json) => {
      const refuse = (message: string): InputError =>
        InputError.at(place, 'bad-document', place.line ? message : `Item ${number}: ${message}`);
      const record = typeof item === 'string' ? { [field ?? 'text']: item } : item;
      if (isJsonObject(record)) field ??= chooseField(file, record, reading);
      const text = isJsonObject(record) ? record[field ?? 'text'] : undefined;
      if (text === null) return reading.skip(noText, place, () => `record ${number}`);
      if (!isJsonObject(record) || typeof text !== 'string')
        throw refuse(`Expected a JSON object with a string named ${quote(field ?? 'text')}.`);

      const id = record.id ?? (file.name.includes('/') ? `${file.name}:${number}` : number);
      if (typeof id !== 'string' && typeof id !== 'number') throw refuse('Expected "id" to be a string or a number.');
      const exactId = exactIdOf(id, json);
      sink.startDocument(exactId, dayOf(record, reading.options.dateOrder ?? '', refuse));
      sink.addSegment({ reference: exactId, text: 'revid' in record ? withoutWikiMarkup(text) : text });
    });
  },
};

function chooseField(file: SourceFile, record: Record<string, unknown>, reading: Reading): string | undefined {
  const options = Object.keys(record).filter(
    (name) => name !== 'id' && (typeof record[name] === 'string' || record[name] === null),
  );
  reading.offer('textColumn', options);
  const { textColumn = '' } = reading.options;
  if (options.includes(textColumn)) return textColumn;
  if ('text' in record || options.length === 0) return 'text';
  return reading.choose(file, {
    key: 'textColumn',
    noun: 'field',
    options,
    evident: TEXT_FIELDS.find((name) => options.includes(name)),
  });
}

function dayOf(
  { date, timestamp }: Record<string, unknown>,
  order: DateOrder,
  refuse: (message: string) => InputError,
): number {
  if (date === undefined || date === null || date === '') {
    // Crawled corpora have a timestamp instead. It may mean anything, so one that is not a date is no error.
    const day = typeof timestamp === 'string' ? readDay(timestamp, order) : NaN;
    return day === 'ambiguous' ? NaN : day;
  }
  if (typeof date !== 'string' && typeof date !== 'number')
    throw refuse('Expected "date" to be a day, such as 2020-03-31, in a string or a number.');
  const written = String(date);
  const day = readDay(written, order);
  if (day === 'ambiguous')
    throw refuse(`The date ${quote(written)} could have the day or the month first. Set dateOrder to dmy or mdy.`);
  if (Number.isNaN(day)) throw refuse(`Expected "date" to be a day, such as 2020-03-31, but found ${quote(written)}.`);
  return day;
}

/** Parsing rounds a number of 17 digits or more, such as the id of a post, so its digits are taken from the source. */
function exactIdOf(id: string | number, json: string): string {
  const written =
    typeof id === 'number' && !Number.isSafeInteger(id) ? json.matchAll(/"id"\s*:\s*(-?\d+)\s*[,}]/g) : [];
  return Array.from(written, ([, digits]) => digits).find((digits) => Number(digits) === id) ?? String(id);
}
