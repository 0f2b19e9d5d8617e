import type { InputFile } from '../../base/files/input-file';
import { MAX_HEADWORD_LENGTH } from '../../base/files/limits';
import { quote } from '../../base/quote';
import type { Sense, TaggedText } from '../reading/entry';
import { chooseGlossLanguage, isEnglish } from '../reading/languages';
import type { Reading, SkipReason } from '../reading/reading';
import { normalizeWord, withDotlessI } from '../words/normalize-word';
import type { EntryTable } from './entry-table';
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

/** The same for all spellings of a pair. */
export function pairKeyOf(pair: Pair): string {
  return `${normalizeWord(pair[0])}\t${normalizeWord(pair[1])}`;
}

export interface DerivedPairs {
  /** Those of one word on each side. */
  readonly pairs: Pair[];
  /** Those of one foreign word and a gloss of several. */
  readonly phrases: Pair[];
  /** How many entries have a gloss in the gloss language. Others may still give pairs through a definition. */
  readonly glossedEntries: number;
  readonly glossLanguage: string;
}

/** An entry whose headword and glosses are spelled as in its pairs. */
export interface GlossedEntry {
  readonly word: string;
  readonly senses: readonly { readonly glosses: readonly string[]; readonly partOfSpeech?: string }[];
}

/** Pairs each headword with its glosses in the chosen language. */
export function derivePairs(file: InputFile, entries: EntryTable, reading: Reading): DerivedPairs {
  const [pairs, phrases]: Pair[][] = [[], []];
  const languages = entries.languages();
  // A table's reader has already chosen, and files without language tags leave nothing to choose.
  const isSettled =
    languages.length === 0 || (languages.length === 1 && (languages[0] === 'en' || 'glossColumn' in reading.choices));
  const language = isSettled ? (languages.at(0) ?? 'en') : chooseGlossLanguage(file, languages, reading);
  const glossesAreEnglish = isEnglish(language);
  const spell = headwordSpeller(entries.headwords, reading.options.extraLetters);
  let glossedEntries = 0;

  for (const { headword, senses, line } of entries) {
    const place = { file: file.path, line: line || undefined };
    const word = spell(headword);
    const glosses = glossesIn(language, senses);
    if (glosses.length === 0 || word === '') {
      reading.skip(noGloss, place, () => quote(headword));
      continue;
    }
    if (word.length > MAX_HEADWORD_LENGTH) {
      reading.skip(longHeadword, place, () => quote(headword));
      continue;
    }
    if (senses.some((sense) => hasLanguage(sense.glosses, language))) glossedEntries++;
    if (headword.includes('?') && !word.includes('?'))
      reading.skip(questionMark, place, () => `${quote(headword)}, read as ${quote(word)}`);
    for (const text of glosses) {
      for (const part of splitGloss(text)) {
        const gloss = bareGloss(part, glossesAreEnglish);
        if (gloss === '') continue;
        if (word.includes(' ')) reading.skip(severalWords, place, () => quote(word));
        else if (gloss.includes(' ')) {
          phrases.push([word, gloss]);
          if (!reading.options.usesPhrases) reading.skip(severalWords, place, () => quote(gloss));
        } else pairs.push([word, gloss]);
      }
    }
  }
  return { pairs, phrases, glossedEntries, glossLanguage: language };
}

/** Every entry, even one that gives no pair. They are derived again on each iteration, and take no memory until then. */
export function deriveEntries(entries: EntryTable, language: string, extraLetters?: string): Iterable<GlossedEntry> {
  return {
    *[Symbol.iterator]() {
      const spell = headwordSpeller(entries.headwords, extraLetters);
      const glossesAreEnglish = isEnglish(language);
      const glossesOf = (sense: Sense): string[] =>
        glossesIn(language, [sense])
          .flatMap(splitGloss)
          .flatMap((part) => bareGloss(part, glossesAreEnglish) || []);
      for (const { headword, senses } of entries) {
        const word = spell(headword);
        if (word === '') continue;
        yield {
          word,
          senses: senses.map((sense) => ({ glosses: glossesOf(sense), partOfSpeech: sense.partOfSpeech })),
        };
      }
    },
  };
}

/** Returns a function that gives the word that a headword stands for. It depends on the dictionary's alphabet. */
function headwordSpeller(headwords: readonly string[], extraLetters = ''): (headword: string) => string {
  const shareWith = (pattern: RegExp): number =>
    headwords.filter((headword) => pattern.test(headword)).length / headwords.length;
  // In an alphabet with `ı` and `İ`, the lower case of `I` is not `i`.
  const isTurkic = shareWith(/[ıİ]|I\u0307/) > MIN_SHARE_WITH_TURKIC_LETTERS;
  // Before a letter, `?` is a glottal stop and not a question mark.
  const letters = extraLetters + (shareWith(/\?\p{L}/u) > MIN_SHARE_WITH_QUESTION_MARK ? '?' : '');
  return (headword) => bareHeadword(isTurkic ? withDotlessI(headword) : headword, letters);
}

/** A sense without a gloss in the language gives its definitions. */
function glossesIn(language: string, senses: readonly Sense[]): string[] {
  const texts: string[] = [];
  for (const { glosses, definitions = [] } of senses) {
    for (const tagged of hasLanguage(glosses, language) ? glosses : definitions)
      if (tagged[0] === language) texts.push(tagged[1]);
  }
  return texts;
}

function hasLanguage(texts: readonly TaggedText[], language: string): boolean {
  return texts.some((tagged) => tagged[0] === language);
}
