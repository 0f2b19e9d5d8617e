import { existsSync } from 'node:fs';
import { corpusFilesOf, countOptionsOf } from '../../inputs/counts/configured-corpora';
import { holdsCounts } from '../../inputs/counts/count-corpus';
import { readSide } from '../../inputs/load/load-text';
import { Reading } from '../../inputs/reading/reading';
import type { Segment } from '../../inputs/reading/segment';
import { normalizeWord } from '../../inputs/words/normalize-word';
import { piecesOf } from '../../inputs/words/tokenizer';
import type { TrainSettings } from '../../settings/train-settings';

/** In characters. A longer piece of text is not a sentence. */
const MAX_LENGTH = 300;
const BETWEEN_SENTENCES = /(?<=[.!?।。؟])\s+|[\n\r]+/;

export interface Sentence {
  text: string;
  reference: string;
}

/** The first sentence that has each word, by normalised word, from one pass over the comparable text. */
export async function firstSentences(
  settings: TrainSettings,
  words: readonly string[],
): Promise<Map<string, Sentence>> {
  const wanted = new Set(words.map(normalizeWord));
  const found = new Map<string, Sentence>();
  const options = countOptionsOf(settings, 'foreign');
  const complete = new Error('Every word has a sentence.');
  const addSegment = ({ text, reference }: Segment): void => {
    for (const sentence of text.split(BETWEEN_SENTENCES).filter(({ length }) => length <= MAX_LENGTH)) {
      for (const { word } of piecesOf(sentence, options)) {
        if (word !== undefined && wanted.delete(word)) found.set(word, { text: sentence.trim(), reference });
      }
    }
    if (wanted.size === 0) throw complete;
  };
  for (const corpus of new Set(corpusFilesOf(settings.config).map(({ files }) => files.foreign))) {
    if (settings.readBy?.texts?.[corpus] !== undefined) continue;
    if (wanted.size === 0 || !existsSync(corpus) || (await holdsCounts(corpus))) continue;
    try {
      await readSide(corpus, 'foreign', { startDocument: () => undefined, addSegment }, new Reading(options));
    } catch (error) {
      if (error !== complete) throw error;
    }
  }
  return found;
}
