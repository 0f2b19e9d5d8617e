import path from 'node:path';
import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import { workbookFormat } from '../dictionary/table/word-list';
import { readerNeededError } from '../reading/authored-readers';
import type { InputFormat, TextFormat } from '../reading/format';
import { isDocumentation } from '../reading/own-files';
import { Reading, type ReadOptions, type SkipReason } from '../reading/reading';
import type { Segment, SegmentSink } from '../reading/segment';
import { type ListedFile, listFiles, openSource, type SourceFile } from '../reading/source-file';
import { columnsFormat, shouldReadAsColumns } from '../text/bitext';
import { jsonTextFormat } from '../text/json-text';
import { plainTextFormat } from '../text/plain-text';
import type { Side } from '../words/sides';
import { textFormatOf } from './authored-formats';
import { recogniseFormat, wrongFormat } from './formats';

/** A quick look at a folder examines no more files than this. */
const MAX_FILES_IN_QUICK_LOOK = 500;

const otherFile: SkipReason = { code: 'skipped-file', nouns: ['file that is not text', 'files that are not text'] };

interface TextFile {
  readonly file: ListedFile;
  readonly format: TextFormat;
}

/**
 * Reads a file, a folder or an archive of texts, and returns the names of their formats. A file in no particular format is
 * read as `fallback`.
 */
export async function readSegments(
  location: string,
  sink: SegmentSink,
  reading: Reading,
  fallback = plainTextFormat,
): Promise<string> {
  reading.startPath();
  const files = await findTextFiles(location, reading, fallback);
  const { onProgress } = reading;
  if (files.length > 1) reading.onProgress = undefined;
  const formats = files.map(({ format }) => format);
  for (const [index, { file }] of files.entries()) {
    if (reading.hasReadEnough) break;
    const source = 'head' in file ? (file as SourceFile) : await openSource(file);
    if (formats[index] === plainTextFormat && shouldReadAsColumns(source, reading)) formats[index] = columnsFormat;
    await formats[index].read(source, sink, reading);
    onProgress?.((index + 1) / files.length);
  }
  reading.format = [...new Set(formats.map(({ name }) => name))].join(' and ') || fallback.name;
  return reading.format;
}

/** Reads one language of a corpus. From a file that holds both, `side` says which. */
export function readSide(location: string, side: Side, sink: SegmentSink, reading: Reading): Promise<string> {
  reading.needsTranslations = side === 'english';
  const addSegment = (segment: Segment): void =>
    sink.addSegment(
      segment.translation === undefined ? segment : { reference: segment.reference, text: segment.translation },
    );
  return readSegments(location, side === 'english' ? { ...sink, addSegment } : sink, reading);
}

/** The start of one language's text, for a look at its spelling. */
export async function sampleText(
  location: string,
  side: Side,
  options: ReadOptions,
  maxBytes: number,
): Promise<string> {
  const texts: string[] = [];
  const reading = new Reading({ ...options, maxBytes, onProgress: undefined });
  try {
    await readSide(location, side, { startDocument() {}, addSegment: ({ text }) => texts.push(text) }, reading);
  } catch (error) {
    // The full reading reports a bad file.
    if (!(error instanceof InputError)) throw error;
  }
  return texts.join('\n');
}

async function findTextFiles(location: string, reading: Reading, fallback: TextFormat): Promise<TextFile[]> {
  const { readers, readBy } = reading.options;
  const neededReader = readBy?.texts?.[location];
  if (neededReader !== undefined && !readers?.text) throw readerNeededError(location, neededReader);
  const authored = readers?.text && textFormatOf(readers.text);
  let listed = await listFiles(location);
  if (reading.options.maxBytes !== undefined && listed.length > MAX_FILES_IN_QUICK_LOOK) {
    listed = listed.slice(0, MAX_FILES_IN_QUICK_LOOK);
    reading.isPartial = true;
  }
  const found: { file: ListedFile; format: InputFormat }[] = [];
  for (const file of listed) {
    const source = await openSource(file);
    const format = authored?.recognises(source) ? authored : (recogniseFormat(source) ?? fallback);
    // The start of each file is not kept for a large folder, because of the memory that it would take.
    found.push({
      file: listed.length === 1 ? source : file,
      format: format === workbookFormat && fallback.isParallel ? fallback : format,
    });
  }
  reading.format = found.find(({ format }) => format.kind === 'text')?.format.name ?? '';

  const texts = found.filter((each): each is TextFile => each.format.kind === 'text');
  if (texts.length === 0 && found.length > 0) throw wrongFormat(found[0].file, found[0].format, 'text');
  const owners = texts.filter(({ file, format }) => format.ownsFolder && !/\.(bak|orig)$/i.test(file.name));
  // A download of parallel text comes with a README, which has no columns.
  const isAbout = ({ file, format }: TextFile): boolean =>
    texts.length > 1 && format === columnsFormat && isDocumentation(path.posix.basename(file.name));
  const kept = new Set(owners.length > 0 ? owners : texts.filter((each) => !isAbout(each)));
  for (const each of found) {
    if (kept.has(each as TextFile)) continue;
    const { file, format } = each;
    const isProjectFile =
      owners.length > 0 &&
      !(format.kind === 'text' && format !== fallback && format !== jsonTextFormat && !format.ownsFolder);
    if (isProjectFile || isAbout(each as TextFile)) reading.count('other files');
    else reading.skip(otherFile, { file: file.path }, () => `${quote(file.name)}, which is ${format.name}`);
  }
  const others = found.find((each) => !kept.has(each as TextFile));
  if (owners.length > 0 && others) {
    const message = `Read only the ${owners[0].format.name} files of this folder, and not others such as ${quote(others.file.name)}.`;
    reading.note({ file: location }, 'hint', 'skipped-file', message);
  }
  return [...kept];
}
