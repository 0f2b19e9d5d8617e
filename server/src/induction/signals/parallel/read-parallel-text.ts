import path from 'node:path';
import { InputError } from '../../../base/input-error';
import type { Place, Problem } from '../../../base/problem';
import { countOptionsOf, readOptionsOf } from '../../../inputs/counts/configured-corpora';
import { tokenizeSegments } from '../../../inputs/counts/corpus-counter';
import type { CorpusCounts } from '../../../inputs/counts/corpus-counts';
import { type ParallelSegment, readParallel } from '../../../inputs/load/load-parallel';
import type { AuthoredReaders } from '../../../inputs/reading/authored-readers';
import { Reading } from '../../../inputs/reading/reading';
import { mapSides, type Side, type Sides } from '../../../inputs/words/sides';
import type { LineTokenizer } from '../../../inputs/words/tokenizer-type';
import type { TrainSettings } from '../../../settings/train-settings';
import type { TokenizedText } from '../../alignment/bitext';
import { MAX_SEGMENT_LENGTH } from '../../alignment/language-memory';
import { findSlips, findUnequalSegments } from '../../alignment/misalignment';

const MAX_SLIPS_REPORTED = 5;

/** A parallel text after tokenising. Each segment is a document of `counts`, and `tokens` hold the ids of `counts.words`. */
export interface CountedParallelText {
  readonly files: Sides<string>;
  readonly segments: readonly ParallelSegment[];
  readonly counts: Sides<CorpusCounts>;
  readonly tokens: Sides<Omit<TokenizedText, 'wordCount'>>;
  readonly warnings: readonly Problem[];
}

export async function readParallelText(
  settings: TrainSettings,
  files: Sides<string>,
  tokenizer?: LineTokenizer,
  readers?: AuthoredReaders,
): Promise<CountedParallelText> {
  const reading = new Reading({ ...readOptionsOf(settings), readers });
  const all = await readParallel([files.foreign, files.english], reading);
  const whole = tokenize(all, settings, tokenizer);
  const isShort = (index: number): boolean =>
    [whole.foreign, whole.english].every(({ start }) => start[index + 1] - start[index] <= MAX_SEGMENT_LENGTH);
  const segments = all.filter((_, index) => isShort(index));
  const counted = segments.length === all.length ? whole : tokenize(segments, settings, tokenizer);

  const place = { file: files.foreign };
  const tooLong = all.filter((_, index) => !isShort(index));
  if (tooLong.length > 0) {
    const message = `Skipped ${tooLong.length} of ${all.length} segments that have more than ${MAX_SEGMENT_LENGTH} words, the first at ${tooLong[0].reference}. Divide them into sentences.`;
    if (segments.length === 0) throw InputError.at(place, 'long-segments', message);
    reading.note(placeOf(files.foreign, tooLong[0]), 'warning', 'long-segments', message);
  }
  for (const side of ['foreign', 'english'] as const) {
    if (counted[side].counts.words.length === 0)
      throw InputError.at({ file: files[side] }, 'empty-corpus', 'This text has no words.');
  }
  noteMisalignment(
    files.foreign,
    segments,
    mapSides(files, (_, side) => segments.map((segment) => sideOf(segment, side).length)),
    reading,
  );
  return {
    files,
    segments,
    counts: mapSides(counted, ({ counts }) => counts),
    tokens: counted,
    warnings: reading.notes,
  };
}

/** Adds segments that were found elsewhere. */
export function extendParallelText(
  text: CountedParallelText,
  found: readonly ParallelSegment[],
  settings: TrainSettings,
): CountedParallelText {
  if (found.length === 0) return text;
  const segments = [...text.segments, ...found];
  const counted = tokenize(segments, settings);
  const message = `Found ${found.length} sentences in the linked documents that translate each other, and added them to the parallel text.`;
  const note = { file: settings.configFile, severity: 'hint', code: 'found-sentences', message } as const;
  return {
    ...text,
    segments,
    counts: mapSides(counted, ({ counts }) => counts),
    tokens: counted,
    warnings: [...text.warnings, note],
  };
}

function tokenize(
  segments: readonly ParallelSegment[],
  settings: TrainSettings,
  tokenizer?: LineTokenizer,
): Sides<ReturnType<typeof tokenizeSegments>> {
  const ofSide = (side: Side): ReturnType<typeof tokenizeSegments> =>
    tokenizeSegments(
      segments.map((segment) => sideOf(segment, side)),
      countOptionsOf(settings, side),
      tokenizer && ((line) => tokenizer.wordsOf(line, side)),
    );
  return { foreign: ofSide('foreign'), english: ofSide('english') };
}

function sideOf({ text, translation }: ParallelSegment, side: Side): string {
  return side === 'foreign' ? text : translation;
}

function noteMisalignment(
  file: string,
  segments: readonly ParallelSegment[],
  lengths: Sides<number[]>,
  reading: Reading,
): void {
  const slips = findSlips(lengths);
  for (const { first, end, offset } of slips.slice(0, MAX_SLIPS_REPORTED)) {
    const how =
      offset === undefined
        ? 'the two sides do not seem to translate each other'
        : `each translation seems to be ${Math.abs(offset)} ${Math.abs(offset) === 1 ? 'segment' : 'segments'} too ${offset > 0 ? 'late' : 'early'}`;
    const message = `From about ${segments[first].reference} to ${segments[end - 1].reference}, ${how}. Look for a missing, added or joined line where this starts.`;
    reading.note(placeOf(file, segments[first]), 'warning', 'slipped-segments', message);
  }
  const unequal = findUnequalSegments(lengths).filter(
    (segment) => !slips.some(({ first, end }) => segment >= first && segment < end),
  );
  if (unequal.length === 0) return;
  const [first] = unequal;
  const sizes = `${lengths.foreign[first]} characters against ${lengths.english[first]}`;
  const message = `The two sides of ${unequal.length} of ${segments.length} segments differ wildly in length, the first at ${segments[first].reference} (${sizes}). Part of one side may be missing.`;
  reading.note(placeOf(file, segments[first]), 'warning', 'unequal-segments', message);
}

/** A reference that is a file and a line gives the editor a place to go to. */
function placeOf(file: string, { reference }: ParallelSegment): Place {
  const prefix = `${path.basename(file)}:`;
  return reference.startsWith(prefix) ? { file, line: Number(reference.slice(prefix.length)) } : { file };
}
