import type { Problem } from '../../problems/problem';
import type { Vocabulary } from '../collections/vocabulary';
import { quote } from '../formats/file-errors';
import type { Dictionary } from './dictionary';

const MOST_SUGGESTED = 3;

/** The code points of the config's `extraLetters`. A text may curl the apostrophe that its dictionary leaves straight. */
export function codePointsOf(extraLetters: string): Set<number> {
  return new Set(Array.from(extraLetters.replace(/['’]/, "'’"), (letter) => letter.codePointAt(0) as number));
}

/** What a word may start with, for the inside of a character class of a Unicode regular expression. */
export function lettersPattern(extraLetters: string): string {
  return `\\p{L}${Array.from(codePointsOf(extraLetters), (point) => `\\u{${point.toString(16)}}`).join('')}`;
}

/** Counts the dictionary's words that no text can give, since the tokenizer cuts them in pieces. */
export function cutWords(file: string, dictionary: Dictionary, known: Vocabulary, extraLetters: string): Problem[] {
  const cutter = new RegExp(`[^${lettersPattern(extraLetters)}\\p{M}\\p{Cf}]`, 'gu');
  const cuts = new Map<string, string[]>();
  for (const [word] of dictionary.pairs()) {
    const marks = word.match(cutter);
    if (marks && /\p{L}/u.test(word) && known.idOf(word) < 0) cuts.set(word, marks);
  }
  if (cuts.size === 0) return [];

  const counts = new Map<string, number>();
  for (const mark of [...cuts.values()].flat()) counts.set(mark, (counts.get(mark) ?? 0) + 1);
  const marks = [...counts].sort((a, b) => b[1] - a[1]).map(([mark]) => mark);
  const example = [...cuts].find(([, own]) => own.includes(marks[0]))?.[0] ?? '';
  const words = cuts.size === 1 ? `The word ${quote(example)}` : `${cuts.size} words, such as ${quote(example)},`;
  const setting = `extraLetters=${extraLetters}${marks.slice(0, MOST_SUGGESTED).join('')}`;
  const message = `${words} cannot be found in the text, which is cut into runs of letters. To keep such words whole, set ${setting}`;
  return [{ file, severity: 'warning', code: 'cut-words', message }];
}
