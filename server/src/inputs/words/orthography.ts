/** How a language's text is divided into words. */
export interface Orthography {
  /** Signs that count as letters. */
  readonly extraLetters?: string;
  /** With `spaces`, scripts such as Thai and Burmese are not divided further. */
  readonly wordBreaks?: 'spaces' | 'segmenter' | '';
}

/** The signs that are typed for an apostrophe. One text often mixes them, so to name one is to name all. */
export const APOSTROPHES = "'’‘`´′";

export const UNSPACED_SCRIPTS =
  '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}';

export function codePointsOf(extraLetters: string): Set<number> {
  const signs = Array.from(extraLetters, (sign) => (APOSTROPHES.includes(sign) ? APOSTROPHES : sign)).join('');
  return new Set(Array.from(signs, (sign) => sign.codePointAt(0) as number));
}

/** What a word may start with, for the inside of a character class of a Unicode regular expression. */
export function lettersPattern(extraLetters: string): string {
  return `\\p{L}${Array.from(codePointsOf(extraLetters), (point) => `\\u{${point.toString(16)}}`).join('')}`;
}

/** A run of signs is not a word, even if the signs count as letters. Private-use characters can be a whole alphabet. */
export function isWord(spelling: string): boolean {
  return /[^\P{L}\u0640]|\p{Co}/u.test(spelling);
}
