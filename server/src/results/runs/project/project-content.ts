import { InputError } from '../../../base/input-error';
import { foreignTextOf, readOptionsOf } from '../../../inputs/counts/configured-corpora';
import { type Pair, pairKeyOf } from '../../../inputs/dictionary/pairs';
import { samplerOf } from '../../../inputs/load/learn-orthography';
import { readDictionary } from '../../../inputs/load/load-dictionary';
import type { TrainSettings } from '../../../settings/train-settings';
import type { Rankings } from '../rankings/rankings-file';
import type { Fingerprints } from '../records/run-record';
import { fingerprintOf } from './fingerprint';

/** A run samples the start of each text. Far more is searched later, because books may have been added before it. */
const TEXT_BYTES = { sampled: 256 << 10, searched: 16 << 20 };
/** Unrelated texts share shorter lines, such as headings. */
const MIN_LINE_LENGTH = 16;

/** What a run stores to recognise its project. The English text is left out, because many projects share one. */
export async function fingerprintsOf(settings: TrainSettings, ...pairLists: Iterable<Pair>[]): Promise<Fingerprints> {
  return {
    dictionary: fingerprintOf(pairKeysOf(...pairLists)),
    text: fingerprintOf(await readForeignLines(foreignTextOf(settings.config).texts, settings, 'sampled')),
  };
}

export function* pairKeysOf(...pairLists: Iterable<Pair>[]): Generator<string> {
  for (const pairs of pairLists) for (const pair of pairs) yield pairKeyOf(pair);
}

export function storedPairsOf({ words, translations }: Rankings): Pair[] {
  return words.flatMap((word, id) => translations[id].map((gloss): Pair => [word, gloss]));
}

/** With the glosses of several words. Undefined if the run has no dictionary, or if that can no longer be read. */
export async function readDictionaryPairs(settings: TrainSettings): Promise<Pair[] | undefined> {
  if (settings.config.dictfile === undefined) return undefined;
  const options = { ...readOptionsOf(settings), usesPhrases: true };
  const read = await readDictionary(settings.config.dictfile, options).catch(ignoreBadInput);
  return read && [...read.pairs, ...read.phrases];
}

/** Leaves out a text that cannot be read. */
export async function readForeignLines(
  texts: readonly string[],
  settings: TrainSettings,
  extent: keyof typeof TEXT_BYTES,
): Promise<string[]> {
  const lines = (await samplerOf(texts, readOptionsOf(settings))(TEXT_BYTES[extent])).split(/[\r\n]+/);
  return lines.map((line) => line.trim().normalize()).filter(({ length }) => length >= MIN_LINE_LENGTH);
}

export function ignoreBadInput(error: unknown): undefined {
  if (error instanceof InputError) return undefined;
  throw error;
}
