import { tally } from '../../base/collections/tally';
import type { Vocabulary } from '../../base/collections/vocabulary';
import type { Problem } from '../../base/problem';
import { quote } from '../../base/quote';
import { isWord, lettersPattern } from '../words/extra-letters';
import type { Dictionary } from './dictionary';

const MOST_SUGGESTED = 2;

/** As letters, these would spoil the word before them in every sentence. */
const SENTENCE_PUNCTUATION = /[\p{Terminal_Punctuation}\p{Ps}\p{Pe}\p{Z}"…]/u;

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
