import { memoize } from '../../base/collections/memoize';
import type { InputFile } from '../../base/files/input-file';
import { quote } from '../../base/quote';
import type { Reading, ReadOptions } from './reading';

/** The two-letter code of each language, by its English name in lower case. */
const codesByName = memoize(() => {
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  return new Map(
    codes.flatMap((code) => (names.of(code) ? [[names.of(code)?.toLowerCase(), canonicalCode(code)]] : [])),
  );
});

/** The code of the language with this English name, if it is a widely used one. */
export function languageNamed(name: string): string | undefined {
  return codesByName(undefined).get(name.toLowerCase());
}

/** The same for `en`, `eng`, `en-GB`, `eng_Latn` and `English`. */
export function languageCode(tagOrName: string): string {
  const first = tagOrName.toLowerCase().split(/[-_]/)[0];
  if (first === 'en') return first;
  return /^[a-z]{2,3}$/.test(first) ? canonicalCode(first) : (languageNamed(tagOrName) ?? tagOrName.toLowerCase());
}

export function isSameLanguage(one: string, other: string): boolean {
  return languageCode(one) === languageCode(other);
}

export function isEnglish(tagOrName: string): boolean {
  return languageCode(tagOrName) === 'en';
}

/** Whether a column that reads as English may be taken for the glosses or the translation. */
export function expectsEnglishGlosses({ glossLanguage, language = '', textIsEnglish }: ReadOptions): boolean {
  return glossLanguage ? isEnglish(glossLanguage) : !textIsEnglish && !isEnglish(language);
}

/** The language of the glosses or the translation: English, unless the config names another or there is only one. */
export function chooseGlossLanguage(file: InputFile, languages: readonly string[], reading: Reading): string {
  const evident = languages.find((each) => each === 'en') ?? languages.find(isEnglish);
  const choice = {
    key: 'glossLanguage',
    noun: 'gloss language',
    options: languages,
    evident,
    matches: isSameLanguage,
  } as const;
  const chosen = reading.choose(file, choice);
  if (!reading.options.glossLanguage && evident === undefined)
    reading.note(
      { file: file.path },
      'hint',
      'made-choice',
      `There is no English here, so ${quote(chosen)} is the gloss language.`,
    );
  return chosen;
}

/** The language or writing system of the foreign words. */
export function chooseWordLanguage(
  file: InputFile,
  languages: readonly string[],
  reading: Reading,
  fallback?: string,
): string {
  // The key may be meant for another input, which calls the language by another code.
  if (languages.length === 1) return languages[0];
  const { language = '' } = reading.options;
  const evident =
    languages.find((each) => each === language) ?? languages.find((each) => isSameLanguage(each, language)) ?? fallback;
  return reading.choose(file, {
    key: 'wordLanguage',
    noun: 'language',
    options: languages,
    evident,
    matches: isSameLanguage,
  });
}

/** These make up about a third of any English text, and are rare in other languages. */
const ENGLISH_FUNCTION_WORDS = new Set(
  'the and of to is that it for with you he she they this are was not have his will what be from there when'.split(' '),
);

/** The share of the words that are English function words. It is above 0.1 in English text, and near 0 in others. */
export function englishShare(texts: readonly string[]): number {
  const words = texts.slice(0, 500).flatMap(
    (text) =>
      text
        .slice(0, 1000)
        .toLowerCase()
        .match(/\p{L}+/gu) ?? [],
  );
  return words.filter((word) => ENGLISH_FUNCTION_WORDS.has(word)).length / (words.length || 1);
}

/** The index of the one column that reads as English, or -1. */
export function findEnglishColumn(columns: readonly (readonly string[])[]): number {
  const shares = columns.map(englishShare);
  const best = Math.max(...shares);
  const index = shares.indexOf(best);
  return best > 0.1 && shares.every((share, i) => i === index || 2 * share < best) ? index : -1;
}

function canonicalCode(code: string): string {
  return new Intl.Locale(code).language;
}
