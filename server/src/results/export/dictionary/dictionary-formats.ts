import path from 'node:path';
import { type DictionaryFileFormat, dictionaryFileFormats } from '../../../protocol/dictionary-export';
import { cleanDictionary } from './clean-dictionary';
import { writeDelimited } from './delimited';
import type { ExportedDictionary } from './exported-dictionary';
import { writeLift } from './lift';
import { writeMdf } from './mdf';
import { writeWorkbook } from './workbook';

type Writer = (dictionary: ExportedDictionary) => string | Promise<Uint8Array>;

const writers: Record<DictionaryFileFormat, Writer> = {
  lift: writeLift,
  sfm: writeMdf,
  xlsx: writeWorkbook,
  csv: (dictionary) => writeDelimited(dictionary, 'csv'),
  tsv: (dictionary) => writeDelimited(dictionary, 'tsv'),
};

/** The format that the file's ending names, in either case. */
export function formatOfFileName(file: string): DictionaryFileFormat | undefined {
  const ending = path.extname(file).slice(1).toLowerCase();
  return dictionaryFileFormats.find(({ format }) => format === ending)?.format;
}

/** The content of the file. The same dictionary always gives the same bytes. */
export async function writeDictionary(
  dictionary: ExportedDictionary,
  format: DictionaryFileFormat,
): Promise<Uint8Array> {
  const content = await writers[format](cleanDictionary(dictionary));
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}
