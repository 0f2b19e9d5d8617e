import path from 'node:path';
import { readEntries, toDictionary } from '../../server/src/inputs/load/load-dictionary';
import { readParallel } from '../../server/src/inputs/load/load-parallel';
import { readSide } from '../../server/src/inputs/load/load-text';
import { Reading, type ReadOptions } from '../../server/src/inputs/reading/reading';
import type { Segment } from '../../server/src/inputs/reading/segment';
import type { Side } from '../../server/src/inputs/words/sides';
import { scratchFile } from './input-files';
import { scratchFolder } from './scratch';

type Content = string | Uint8Array;
/** The content of one file, or the files of a folder. */
export type Input = Content | Record<string, Content>;

export function pathOfInput(input: Input): string {
  return typeof input === 'string' || input instanceof Uint8Array ? scratchFile(input) : scratchFolder(input);
}

/** Each pair is `word=gloss`. */
export async function dictionaryOf(input: Input, options: ReadOptions = {}) {
  const reading = new Reading(options);
  const { pairs } = toDictionary(await readEntries(pathOfInput(input), reading), reading);
  return { ...summaryOf(reading), pairs: pairs.map((pair) => pair.join('=')) };
}

/** Blank segments are left out. */
export async function textOf(input: Input, options: ReadOptions = {}, side: Side = 'foreign') {
  const reading = new Reading(options);
  const [documents, all]: [string[], Segment[]] = [[], []];
  const sink = { startDocument: (id: string) => documents.push(id), addSegment: (each: Segment) => all.push(each) };
  await readSide(pathOfInput(input), side, sink, reading);
  const segments = all.filter(({ text }) => text.trim() !== '');
  return { ...summaryOf(reading), documents, segments, texts: segments.map(({ text }) => text.trim()) };
}

/** Each row is `text=translation`. `names` are the paths to read inside a folder. */
export async function parallelOf(input: Input, options: ReadOptions = {}, names = ['']) {
  const [reading, location] = [new Reading(options), pathOfInput(input)];
  const segments = await readParallel(
    names.map((name) => path.join(location, name)),
    reading,
  );
  return {
    ...summaryOf(reading),
    rows: segments.map(({ text, translation }) => `${text}=${translation}`),
    references: segments.map(({ reference }) => reference),
  };
}

function summaryOf({ format, notes, choices, counts }: Reading) {
  return { format, notes, codes: notes.map(({ code }) => code), choices, counts: Object.fromEntries(counts) };
}
