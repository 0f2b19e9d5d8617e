import { readText } from '../../base/files/text-input';
import { InputError } from '../../base/input-error';
import type { AuthoredReader, DocumentSegment } from '../reading/authored-readers';
import type { Entry } from '../reading/entry';
import type { DictionaryFormat, TextFormat } from '../reading/format';
import type { Reading } from '../reading/reading';
import { listFiles, openSource, type SourceFile } from '../reading/source-file';
import { startFileDocument } from '../text/plain-text';

export function dictionaryFormatOf(reader: AuthoredReader<Entry>): DictionaryFormat {
  return {
    kind: 'dictionary',
    name: reader.name,
    recognises: (file) => reader.recognises(file),
    async read(file, reading) {
      const entries = [];
      for await (const entry of reader.read(file, await decode(file, reading))) entries.push(entry);
      return entries;
    },
  };
}

export function textFormatOf(reader: AuthoredReader<DocumentSegment>): TextFormat {
  return {
    kind: 'text',
    name: reader.name,
    isParallel: true,
    recognises: (file) => reader.recognises(file),
    async read(file, sink, reading) {
      let current: string | undefined;
      for await (const { document, day, ...segment } of reader.read(file, await decode(file, reading))) {
        if (reading.hasReadEnough) return;
        reading.charge(segment.text);
        const id = document ?? (day === undefined ? file.name : `${file.name}#${day}`);
        if (id !== current) {
          if (document === undefined && day === undefined) startFileDocument(file, sink, reading);
          else sink.startDocument(id, day ?? NaN);
        }
        current = id;
        sink.addSegment(segment);
      }
    },
  };
}

/** Whether the reader recognises the file, or any file of the folder or archive. */
export async function readsAnyOf(reader: AuthoredReader<unknown>, location: string): Promise<boolean> {
  for (const file of await listFiles(location)) if (reader.recognises(await openSource(file))) return true;
  return false;
}

/** Decodes the whole file, also for a sample, because half of a document may not parse. A binary file fails only on use. */
async function decode(file: SourceFile, { options }: Reading): Promise<() => string> {
  try {
    const text = await readText(file, { encoding: options.encoding ?? '' });
    return () => text;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return () => {
      throw error;
    };
  }
}
