import { tally } from '../../base/collections/tally';
import type { InputFile } from '../../base/files/input-file';
import { MAX_HEADWORD_LENGTH } from '../../base/files/limits';
import { quote } from '../../base/quote';
import type { Entry } from '../reading/entry';
import { chooseGlossLanguage, isEnglish } from '../reading/languages';
import type { Reading, SkipReason } from '../reading/reading';
import { withDotlessI } from '../words/normalize-word';
import { bareGloss, bareHeadword, splitGloss } from './glosses';

/** A smaller share could be names in a list of another language. */
const MIN_SHARE_WITH_TURKIC_LETTERS = 0.02;
const MIN_SHARE_WITH_QUESTION_MARK = 0.01;

const severalWords: SkipReason = {
  code: 'skipped-several-words',
  nouns: ['entry of several words', 'entries of several words'],
};
const longHeadword: SkipReason = {
  code: 'skipped-long-word',
  nouns: [
    `headword of more than ${MAX_HEADWORD_LENGTH} characters`,
    `headwords of more than ${MAX_HEADWORD_LENGTH} characters`,
  ],
};
const noGloss: SkipReason = {
  code: 'skipped-no-translation',
  nouns: ['entry without a gloss', 'entries without a gloss'],
};
const questionMark: SkipReason = {
  code: 'skipped-question-mark',
  verb: 'Removed the question mark from',
  nouns: ['word', 'words'],
};

/** A headword and one translation, spelled as in the dictionary. */
export type Pair = [word: string, translation: string];

export interface DerivedPairs {
  /** Those of one word on each side. */
  readonly pairs: Pair[];
  /** Those of one foreign word and a gloss of several. */
  readonly phrases: Pair[];
  /** How many entries have a gloss in the gloss language. Others may still give pairs through a definition. */
  readonly glossedEntries: number;
}

/** Pairs each headword with its glosses in the chosen language. */
export function derivePairs(file: InputFile, entries: readonly Entry[], reading: Reading): DerivedPairs {
  const [pairs, phrases]: Pair[][] = [[], []];
  const languages = glossLanguagesOf(entries);
  // A table's reader has already chosen, and files without language tags leave nothing to choose.
  const isSettled =
    languages.length === 0 || (languages.length === 1 && (languages[0] === 'en' || 'glossColumn' in reading.choices));
  const language = isSettled ? (languages.at(0) ?? 'en') : chooseGlossLanguage(file, languages, reading);
  const glossesAreEnglish = isEnglish(language);
  const spell = headwordSpeller(entries, reading.options.extraLetters);
  let glossedEntries = 0;

  for (const { headword, senses, line } of entries) {
    const place = { file: file.path, line };
    const word = spell(headword);
    const glosses = senses.flatMap((sense) => sense.glosses.get(language) ?? sense.definitions?.get(language) ?? []);
    if (glosses.length === 0 || word === '') {
      reading.skip(noGloss, place, () => quote(headword));
      continue;
    }
    if (word.length > MAX_HEADWORD_LENGTH) {
      reading.skip(longHeadword, place, () => quote(headword));
      continue;
    }
    if (senses.some((sense) => sense.glosses.has(language))) glossedEntries++;
    if (headword.includes('?') && !word.includes('?'))
      reading.skip(questionMark, place, () => `${quote(headword)}, read as ${quote(word)}`);
    for (const part of glosses.flatMap(splitGloss)) {
      const gloss = bareGloss(part, glossesAreEnglish);
      if (gloss === '') continue;
      if (word.includes(' ')) reading.skip(severalWords, place, () => quote(word));
      else if (gloss.includes(' ')) {
        phrases.push([word, gloss]);
        if (!reading.options.usesPhrases) reading.skip(severalWords, place, () => quote(gloss));
      } else pairs.push([word, gloss]);
    }
  }
  return { pairs, phrases, glossedEntries };
}

/** Returns a function that gives the word that a headword stands for. It depends on the dictionary's alphabet. */
export function headwordSpeller(entries: readonly Entry[], extraLetters = ''): (headword: string) => string {
  const shareWith = (pattern: RegExp): number =>
    entries.filter(({ headword }) => pattern.test(headword)).length / entries.length;
  // In an alphabet with `ı` and `İ`, the lower case of `I` is not `i`.
  const isTurkic = shareWith(/[ıİ]|I\u0307/) > MIN_SHARE_WITH_TURKIC_LETTERS;
  // Before a letter, `?` is a glottal stop and not a question mark.
  const letters = extraLetters + (shareWith(/\?\p{L}/u) > MIN_SHARE_WITH_QUESTION_MARK ? '?' : '');
  return (headword) => bareHeadword(isTurkic ? withDotlessI(headword) : headword, letters);
}

/** The most used first. */
function glossLanguagesOf(entries: readonly Entry[]): string[] {
  function* languages(): Generator<string> {
    for (const { senses } of entries) {
      for (const { glosses, definitions } of senses) yield* [...glosses.keys(), ...(definitions?.keys() ?? [])];
    }
  }
  return tally(languages()).map(([language]) => language);
}
