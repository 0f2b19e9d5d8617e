import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import { expectsEnglishGlosses, findEnglishColumn } from '../reading/languages';
import type { Reading, SkipReason } from '../reading/reading';
import type { Segment, SegmentSink } from '../reading/segment';
import { columnsFormat } from '../text/bitext';
import type { Side, Sides } from '../words/sides';
import { readSegments, readSide } from './load-text';
import { matchSegments, type SideText } from './match-segments';

export type ParallelSegment = Required<Pick<Segment, 'reference' | 'text' | 'translation'>>;

const oneSided: SkipReason = {
  code: 'skipped-one-sided',
  nouns: ['segment with text on one side only', 'segments with text on one side only'],
};

/** Reads a text and its translation from two paths, or from one that holds both. Gives the segments that have both. */
export async function readParallel(locations: readonly string[], reading: Reading): Promise<ParallelSegment[]> {
  const [location] = locations;
  const segments = await readAllSegments(locations, reading);
  const parallel: ParallelSegment[] = [];
  for (const { reference, text, translation = '' } of segments) {
    if (text.trim() !== '' && translation.trim() !== '') parallel.push({ reference, text, translation });
    else if ((text + translation).trim() !== '') reading.skip(oneSided, { file: location }, () => reference);
  }
  if (parallel.length === 0) {
    const advice = locations.length === 1 ? ' If the translation is in another file or folder, name that too.' : '';
    throw InputError.at(
      { file: location },
      'not-parallel',
      `This has no segment with both a text and a translation.${advice}`,
    );
  }
  const english = findEnglishColumn([parallel.map(({ text }) => text), parallel.map(({ translation }) => translation)]);
  if (english === 0 && expectsEnglishGlosses(reading.options)) {
    const message = `The text looks like English, and its translation does not, as in ${quote(parallel[0].text)}. Are the two sides swapped? If not, set glossLanguage to the language of the translation.`;
    reading.note({ file: location }, 'warning', 'swapped-sides', message);
  }
  return parallel;
}

/** Like `readParallel`, but it keeps the segments that lack a side, so that the result stays in step with the lines. */
export function readAllSegments([location, other = location]: readonly string[], reading: Reading): Promise<Segment[]> {
  return location === other
    ? readBothSides(location, reading)
    : readTwoPaths({ foreign: location, english: other }, reading);
}

async function readBothSides(location: string, reading: Reading): Promise<Segment[]> {
  const segments: Segment[] = [];
  reading.needsTranslations = true;
  await readSegments(
    location,
    { startDocument() {}, addSegment: (segment) => segments.push(segment) },
    reading,
    columnsFormat,
  );
  return segments;
}

async function readTwoPaths(locations: Sides<string>, reading: Reading): Promise<Segment[]> {
  async function read(side: Side): Promise<SideText> {
    const documents: { id: string; segments: Segment[] }[] = [];
    const sink: SegmentSink = {
      startDocument: (id) => documents.push({ id, segments: [] }),
      addSegment: (segment) => documents.at(-1)?.segments.push(segment),
    };
    return { location: locations[side], format: await readSide(locations[side], side, sink, reading), documents };
  }
  const foreign = await read('foreign');
  // The counts of chapters and verses are those of the foreign side.
  const counts = [...reading.counts];
  const english = await read('english');
  reading.counts.clear();
  for (const [noun, amount] of counts) reading.count(noun, amount);
  reading.format = [...new Set([foreign.format, english.format])].join(' and ');
  return matchSegments({ foreign, english }, reading);
}
