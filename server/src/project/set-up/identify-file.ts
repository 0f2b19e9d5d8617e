import { rowSums } from '../../base/collections/sparse-matrix';
import { InputError } from '../../base/input-error';
import { holdsCounts } from '../../inputs/counts/count-corpus';
import { readCountsFile } from '../../inputs/counts/counts-file';
import { workbookFormat } from '../../inputs/dictionary/table/word-list';
import { recogniseFormat } from '../../inputs/load/formats';
import type { InputFormat, TextFormat } from '../../inputs/reading/format';
import { Reading, type ReadOptions } from '../../inputs/reading/reading';
import type { Segment } from '../../inputs/reading/segment';
import { type ListedFile, openSource, type SourceFile } from '../../inputs/reading/source-file';
import { parseDelimited } from '../../inputs/tables/delimited';
import { readSheet } from '../../inputs/tables/workbook';
import { ebibleFormat } from '../../inputs/text/ebible';
import { plainTextFormat } from '../../inputs/text/plain-text';
import { kindOfTable } from './table-kind';

const SAMPLE_BYTES = 1 << 16;
const SAMPLE_SEGMENTS = 300;
/** The sample of a counts file has about this many words, each as often as its share. */
const WORDS_FROM_COUNTS = 3000;

/** What a file, a folder or an archive holds. A `bitext` holds a text and its translation. */
export interface Content {
  readonly kind: 'dictionary' | 'text' | 'bitext' | 'unusable';
  /** Undefined for a table or plain text. */
  readonly format?: InputFormat;
  readonly bytes: number;
  /** The first segments of a text. */
  readonly sample: readonly Segment[];
  /** The first documents of a text. */
  readonly documents: readonly { readonly id: string; readonly day: number }[];
  /** The code that it gives for its language. */
  readonly language?: string;
  /** Why it is unusable. */
  readonly remark?: string;
}

export function unusable(remark: string, format?: InputFormat): Content {
  return { kind: 'unusable', format, bytes: 0, sample: [], documents: [], remark };
}

/** Decides from the start of the content. */
export async function identifyFile(listed: ListedFile, options: ReadOptions): Promise<Content> {
  const empty = { bytes: await listed.size(), sample: [], documents: [] };
  if (listed.isOnDisk && (await holdsCounts(listed.path)))
    return { ...empty, kind: 'text', sample: await sampleCounts(listed.path) };

  const file = await openSource(listed);
  const format = recogniseFormat(file);
  if (format?.kind === 'unread') return unusable(`This is ${format.name}. ${format.advice}`, format);
  if (format === workbookFormat) return { ...empty, kind: await kindOfWorkbook(file, options) };
  const known = { ...empty, format, language: declaredLanguage(file) };
  if (format?.kind === 'dictionary') return { ...known, kind: 'dictionary' };
  if (format === undefined || format === ebibleFormat) {
    if (file.head.trim() === '' && format === undefined) return unusable('This file is empty.');
    if (/^(\d+ \d+\n)?\S+( -?\d[\d.e-]*){10}/.test(file.head))
      return unusable('These are word vectors. To use them, add vecsrc and vectrg to the config.');
    if (/^([A-Z\d]{3} \d+:\d+(\n|$)){2}/.test(file.head)) return unusable('This is a list of verse references.');
    const { rows, separator } = parseDelimited(file.path, file.head);
    const kind = kindOfTable(rows, separator);
    if (kind !== undefined && (format === undefined || separator === '\t')) return { ...empty, kind };
  }
  return { ...known, ...(await sampleSegments(file, format ?? plainTextFormat, options)) };
}

async function kindOfWorkbook(file: SourceFile, options: ReadOptions): Promise<'dictionary' | 'bitext'> {
  const reading = new Reading({ sheet: options.sheet });
  try {
    return kindOfTable((await readSheet(file, reading, () => false)).rows, '\t') ?? 'dictionary';
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The first sheet stands for the others until the user has chosen.
    const sheet = reading.choices.sheet?.[0];
    return sheet === undefined || sheet === options.sheet ? 'dictionary' : kindOfWorkbook(file, { sheet });
  }
}

async function sampleSegments(
  file: SourceFile,
  format: TextFormat,
  options: ReadOptions,
): Promise<Pick<Content, 'kind' | 'sample' | 'documents'>> {
  const sample: Segment[] = [];
  const documents: { id: string; day: number }[] = [];
  // Most lines of an eBible file may be blank, and its start then holds no verse.
  const reading = new Reading({ ...options, maxBytes: format === ebibleFormat ? 4 * SAMPLE_BYTES : SAMPLE_BYTES });
  reading.needsTranslations = format.isParallel === true;
  const sink = {
    startDocument: (id: string, day: number) => documents.push({ id, day }),
    addSegment: (segment: Segment) => sample.length < SAMPLE_SEGMENTS && segment.text.trim() && sample.push(segment),
  };
  try {
    await format.read(file, sink, reading);
  } catch (error) {
    // The full reading reports the fault, once the file has a role.
    if (!(error instanceof InputError)) throw error;
    if (format.isParallel) return { kind: 'bitext', sample, documents };
    if (sample.length === 0)
      sample.push(...file.head.split('\n', SAMPLE_SEGMENTS).map((text) => ({ reference: file.name, text })));
  }
  return { kind: sample.some(({ translation }) => translation) ? 'bitext' : 'text', sample, documents };
}

async function sampleCounts(file: string): Promise<Segment[]> {
  const { words, byDocument, tokenCount } = await readCountsFile(file);
  const frequencies = rowSums(byDocument);
  const texts = words.map((word, id) =>
    `${word} `.repeat(Math.round((WORDS_FROM_COUNTS * frequencies[id]) / tokenCount)),
  );
  return texts.flatMap((text) => (text === '' ? [] : { reference: '', text }));
}

/** The language of LIFT's headwords, of FLEx's baseline, or of the side of TMX that is not English. */
function declaredLanguage({ head }: SourceFile): string | undefined {
  const declarations = [
    /<lexical-unit>\s*<form\s+lang=["']([\w-]+)/,
    /<item\s+type="txt"\s+lang="([\w-]+)/,
    /<tuv\s+(?:xml:)?lang="(?!en\b)([\w-]+)/i,
  ];
  return declarations.map((pattern) => pattern.exec(head)?.[1]).find(Boolean);
}
