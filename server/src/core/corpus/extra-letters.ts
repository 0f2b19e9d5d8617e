import type { Problem } from '../../problems/problem';
import { tally } from '../collections/tally';
import type { Vocabulary } from '../collections/vocabulary';
import { quote } from '../formats/file-errors';
import type { Dictionary } from './dictionary';

const MOST_SUGGESTED = 2;
/** As letters, these would spoil the word before them in every sentence. */
const SENTENCE_PUNCTUATION = /[\p{Terminal_Punctuation}\p{Ps}\p{Pe}\p{Z}"…]/u;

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

/** Counts the dictionary's words that no text can give, since the tokenizer cuts them in pieces. */
export function cutWords(file: string, dictionary: Dictionary, known: Vocabulary, extraLetters: string): Problem[] {
  const cutter = new RegExp(`[^${lettersPattern(extraLetters)}\\p{M}\\p{Cf}]`, 'gu');
  const cuts = new Map<string, string[]>();
  for (const [word] of dictionary.pairs()) {
    const marks = word.match(cutter);
    if (marks && isWord(word) && known.idOf(word) < 0) cuts.set(word, marks);
  }
  if (cuts.size === 0) return [];

  const marks = tally([...cuts.values()].flat())
    .map(([mark]) => mark)
    .filter((mark) => !SENTENCE_PUNCTUATION.test(mark));
  const words = [...cuts.keys()];
  const example = quote(words.find((word) => word.indexOf(marks[0]) > 0) ?? words[0]);
  const subject = words.length === 1 ? `The word ${example}` : `${words.length} words, such as ${example},`;
  const setting = `extraLetters=${extraLetters}${marks.slice(0, MOST_SUGGESTED).join('')}`;
  const advice = marks.length > 0 ? ` To keep such words whole, set ${setting}` : '';
  const message = `${subject} cannot be found in the text, which is cut into runs of letters.${advice}`;
  return [{ file, severity: 'warning', code: 'cut-words', message }];
}
