import { quote } from '../../base/quote';
import { findEnglishColumn } from '../reading/languages';
import { bareHeadword } from '../dictionary/glosses';
import type { Reading, ReadOptions } from '../reading/reading';
import { candidateSigns, hasLetterApostrophe, learnLetters } from '../words/learn-letters';
import { hasSpacedWords, isZawgyi } from '../words/scripts';
import { type LoadedDictionary, readEntries, toDictionary } from './load-dictionary';
import { sampleText } from './load-text';

/** Bytes of text that are read to find out which script it has, and which signs are letters. */
export const SAMPLE_BYTES = { language: 10_000, script: 1 << 17, letters: 1 << 22 };

/** Gives the start of the foreign text. */
export type TextSampler = (maxBytes: number) => Promise<string>;

/** Completes the orthography in the reading's options from the text and the headwords, and notes what was learned. */
export async function learnOrthography(
  file: string,
  sample: TextSampler,
  headwords: readonly string[],
  reading: Reading,
): Promise<void> {
  let { extraLetters = '', wordBreaks = '' } = reading.options;
  const start = (await sample(SAMPLE_BYTES.script)).slice(0, SAMPLE_BYTES.script);
  if (isZawgyi(start)) {
    const message =
      'This text seems to be Burmese in Zawgyi, an old font encoding, so its words will be cut into fragments. Convert it to Unicode first, for example with Myanmar Tools or Rabbit.';
    reading.note({ file }, 'warning', 'zawgyi', message);
  }
  if (wordBreaks === '' && hasSpacedWords(start)) {
    wordBreaks = 'spaces';
    reading.note(
      { file },
      'hint',
      'learned-word-breaks',
      'Spaces divide the words of this text, so they are not divided further. Set wordBreaks to change that.',
    );
  }
  if (extraLetters === '') {
    const needsText = candidateSigns(headwords).length > 0 || hasLetterApostrophe(start);
    extraLetters = learnLetters(
      headwords,
      needsText ? await sample(Math.min(SAMPLE_BYTES.letters, reading.options.maxBytes ?? Infinity)) : '',
    );
    const signs = Array.from(extraLetters, (sign) => (sign === "'" ? 'the apostrophe' : quote(sign)));
    const message = `Words here are spelled with ${new Intl.ListFormat('en').format(signs)}, so ${signs.length === 1 ? 'it is read as a letter' : 'these are read as letters'}. Set extraLetters to change that.`;
    if (extraLetters !== '') reading.note({ file }, 'hint', 'learned-letters', message);
  }
  reading.options = { ...reading.options, extraLetters, wordBreaks };
}

export function samplerOf(locations: readonly string[], options: ReadOptions): TextSampler {
  return async (maxBytes) => {
    const samples = [];
    for (const location of locations) samples.push(await sampleText(location, 'foreign', options, maxBytes));
    return samples.join('\n');
  };
}

/** The foreign text that a dictionary is read with. A word list shows a code page, but not how text is divided. */
export interface ForeignText {
  readonly texts?: readonly string[];
  readonly wordList?: string;
}

/** Reads a dictionary with the help of the foreign text, and learns the orthography from both. */
export async function readDictionaryWithText(
  location: string,
  { texts = [], wordList }: ForeignText,
  reading: Reading,
): Promise<LoadedDictionary> {
  const sample = samplerOf(wordList === undefined ? texts : [wordList], reading.options);
  if (texts.length > 0 && findEnglishColumn([(await sample(SAMPLE_BYTES.language)).split('\n')]) === 0)
    reading.options = { ...reading.options, textIsEnglish: true };
  const read = await readEntries(location, reading, () => sample(SAMPLE_BYTES.letters));
  const headwords = read.entries.headwords.map((headword) => bareHeadword(headword, '?'));
  if (texts.length > 0) await learnOrthography(texts[0], sample, headwords, reading);
  return toDictionary(read, reading);
}
