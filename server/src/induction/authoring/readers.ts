import path from 'node:path';
import { inspect } from 'node:util';
import * as v from 'valibot';
import { InputError } from '../../base/input-error';
import type { Component } from '../../factory/injection/component';
import { userCodeError } from '../../factory/injection/user-code';
import type { AuthoredReader, DocumentSegment } from '../../inputs/reading/authored-readers';
import { withoutBlanks, type Entry } from '../../inputs/reading/entry';
import type { SourceFile } from '../../inputs/reading/source-file';
import { readDay } from '../../inputs/text/dates';
import type * as api from './api';
import type { Authored } from './authored';

const optionalText = v.optional(v.string());
const entryShape = v.object({
  headword: v.string(),
  senses: v.array(v.object({ glosses: v.array(v.string()), partOfSpeech: optionalText })),
  line: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1))),
});
const segmentShape = v.object({
  text: v.string(),
  translation: optionalText,
  reference: optionalText,
  document: optionalText,
  date: optionalText,
});

export function adaptDictionaryReader(authored: Authored<api.DictionaryReader>): AuthoredReader<Entry> {
  return adaptReader(authored, 'entries', (item, file) => {
    const { headword, senses, line = file.line ?? 0 } = parse(entryShape, item, 'an entry');
    return {
      headword,
      line,
      senses: senses.map(({ glosses, partOfSpeech }) => ({
        // There is no choice of language: the reader gives only the glosses that are wanted.
        glosses: withoutBlanks(glosses.map((gloss) => ['en', gloss])),
        partOfSpeech: partOfSpeech || undefined,
      })),
    };
  });
}

export function adaptTextReader(authored: Authored<api.TextReader>): AuthoredReader<DocumentSegment> {
  return adaptReader(authored, 'segments', (item, { name, line }, number) => {
    const { text, translation, reference, document, date } = parse(segmentShape, item, 'a segment');
    const place = line === undefined ? `${name}#${number}` : `${name}:${line}`;
    return { text, translation, reference: reference ?? place, document, day: date ? dayOf(date) : undefined };
  });
}

type Reader<Method extends string> = Pick<api.TextReader, 'recognises'> &
  Record<Method, (file: api.ReaderFile) => Iterable<unknown> | AsyncIterable<unknown>>;

/** `convert` gets each item with its number, counted from 1. */
function adaptReader<Method extends string, Item>(
  { instance, component }: Authored<Reader<Method>>,
  method: Method,
  convert: (item: unknown, file: api.ReaderFile, number: number) => Item,
): AuthoredReader<Item> {
  return {
    name: component.name,
    recognises(source) {
      try {
        const answer: unknown = instance.recognises ? instance.recognises(source.name, source.head) : true;
        if (typeof answer === 'boolean') return answer;
        throw new TypeError(`Expected true or false, not ${inspect(answer)}.`);
      } catch (error) {
        throw readerError(component, 'recognises', error, source);
      }
    },
    async *read(source, text) {
      const file = new TrackedFile(source, text);
      let number = 0;
      try {
        for await (const item of instance[method](file)) yield convert(item, file, ++number);
      } catch (error) {
        throw readerError(component, method, error, source, file.line);
      }
    },
  };
}

class TrackedFile implements api.ReaderFile {
  readonly name: string;
  readonly path: string;
  line: number | undefined;

  constructor(
    source: SourceFile,
    readonly text: () => string,
  ) {
    [this.name, this.path] = [source.name, source.path];
  }

  *lines(): IterableIterator<string> {
    const text = this.text();
    let line = 0;
    for (const { 1: content, index } of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
      if (index === text.length) break;
      this.line = ++line;
      yield content;
    }
    // A later error is not about the last line.
    this.line = undefined;
  }
}

/** The error is at the data, because that is the more likely cause. Its message gives the place in the code. */
function readerError(
  component: Component,
  method: string,
  error: unknown,
  source: SourceFile,
  line?: number,
): InputError {
  if (error instanceof InputError) return error;
  const [inCode] = userCodeError(component, error, '', method).problems;
  const subject = line === undefined ? 'this file' : 'this line';
  const message = `${component.name} failed on ${subject}, at ${path.basename(inCode.file)}:${inCode.line}:${inCode.column}${inCode.message}`;
  return InputError.at({ file: source.path, line }, inCode.code, message);
}

function parse<Shape extends v.GenericSchema>(shape: Shape, item: unknown, noun: string): v.InferOutput<Shape> {
  const result = v.safeParse(shape, item, { abortEarly: true });
  if (result.success) return result.output;
  const field = v.getDotPath(result.issues[0]);
  const shown = inspect(item, { depth: 3, breakLength: Infinity, maxStringLength: 40, maxArrayLength: 5 });
  throw new TypeError(
    `Expected ${noun}, but ${field === null ? 'got' : `"${field}" is missing or wrong in`} ${shown}.`,
  );
}

function dayOf(date: string): number {
  const day = readDay(date, '');
  if (day !== 'ambiguous' && !Number.isNaN(day)) return day;
  throw new RangeError(`Expected a date such as 2024-03-31, not ${inspect(date)}.`);
}
