import type { InputFile } from '../../base/files/input-file';
import { InputError } from '../../base/input-error';
import { cldfFormat } from '../dictionary/cldf';
import { kaikkiFormat } from '../dictionary/kaikki';
import { liftFormat } from '../dictionary/lift';
import { sfmFormat } from '../dictionary/sfm';
import { exportedSeparator } from '../dictionary/table/exported-table';
import { workbookFormat } from '../dictionary/table/word-list';
import { teiFormat } from '../dictionary/tei';
import type { InputFormat } from '../reading/format';
import type { SourceFile } from '../reading/source-file';
import { fastAlignFormat } from '../text/bitext';
import { conlluFormat } from '../text/conllu';
import { docxFormat } from '../text/docx';
import { ebibleFormat } from '../text/ebible';
import { eafFormat } from '../text/elan/eaf';
import { flextextFormat } from '../text/flextext';
import { htmlFormat } from '../text/html';
import { huggingFaceFormat } from '../text/hugging-face';
import { jsonTextFormat } from '../text/json-text';
import { leipzigFormat } from '../text/leipzig';
import { tmxFormat } from '../text/tmx';
import { usfmFormat } from '../text/usfm';
import { usxFormat } from '../text/usx';
import { wikiExtractorFormat } from '../text/wiki-extractor';
import { unreadFormats } from './unread-formats';

/** Every format that is recognised by its content. The first that recognises a file reads it. */
const formats: readonly InputFormat[] = [
  ...[liftFormat, teiFormat, sfmFormat, workbookFormat, cldfFormat, kaikkiFormat],
  ...[usfmFormat, usxFormat, flextextFormat, eafFormat, tmxFormat, docxFormat, wikiExtractorFormat, htmlFormat],
  ...[huggingFaceFormat, jsonTextFormat, conlluFormat, leipzigFormat, fastAlignFormat],
  ...unreadFormats,
  ebibleFormat,
];

/** Undefined for plain text, which is a table or a text according to what the user says it is. */
export function recogniseFormat(file: SourceFile): InputFormat | undefined {
  // Its examples could look like another format.
  if (exportedSeparator(file.head)) return undefined;
  return formats.find((format) => format.recognises(file));
}

/** The error for a file that cannot be read as what it was given for. */
export function wrongFormat({ path: file }: InputFile, format: InputFormat, wanted: 'dictionary' | 'text'): InputError {
  if (format.kind === 'unread')
    return InputError.at({ file }, 'unread-format', `This is ${format.name}. ${format.advice}`);
  return InputError.at(
    { file },
    'wrong-format',
    `This is a ${format.kind} (${format.name}), but a ${wanted} is needed here.`,
  );
}
