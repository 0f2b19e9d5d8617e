/** The code points of the config's `extraLetters`. A text may curl the apostrophe that its dictionary leaves straight. */
export function codePointsOf(extraLetters: string): Set<number> {
  return new Set(Array.from(extraLetters.replace(/['’]/, "'’"), (letter) => letter.codePointAt(0) as number));
}

/** What a word may start with, for the inside of a character class of a Unicode regular expression. */
export function lettersPattern(extraLetters: string): string {
  return `\\p{L}${Array.from(codePointsOf(extraLetters), (point) => `\\u{${point.toString(16)}}`).join('')}`;
}

/** A dash between spaces is no word, though hyphens count as letters. */
export function isWord(spelling: string): boolean {
  return /\p{L}/u.test(spelling);
}
