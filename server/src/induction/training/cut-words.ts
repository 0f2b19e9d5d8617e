import type { Problem } from '../../base/problem';
import { quote } from '../../base/quote';
import { foreignTextOf, readOptionsOf } from '../../inputs/counts/configured-corpora';
import { SAMPLE_BYTES, samplerOf } from '../../inputs/load/learn-orthography';
import { candidateSigns, learnLetters } from '../../inputs/words/learn-letters';
import { isWord, lettersPattern } from '../../inputs/words/orthography';
import type { Evidence } from '../signals/evidence';
import type { LanguageStart } from './run-context';

/**
 * Warns of the dictionary's words that the tokenizer cuts into pieces. It advises a value for `extraLetters` only if more
 * words are then found in the text.
 */
export async function findCutWords(
  { settings, dictionary, readers }: LanguageStart,
  { foreign }: Evidence,
): Promise<Problem[]> {
  const { dictfile, extraLetters } = settings.config;
  const isCut = new RegExp(`[^${lettersPattern(extraLetters)}\\p{M}\\p{Cf}]`, 'u');
  // An affix is not a word of the text, however the text is divided.
  const cut = dictionary.words.filter(
    (word) => isCut.test(word) && isWord(word) && !/^[-=]|[-=]$/.test(word) && foreign.vocabulary.idOf(word) < 0,
  );
  if (cut.length === 0 || dictfile === undefined) return [];

  const mayBeMissing = extraLetters !== '' && candidateSigns(dictionary.words).some((sign) => isCut.test(sign));
  const sample = mayBeMissing
    ? await samplerOf(foreignTextOf(settings.config).texts, { ...readOptionsOf(settings), readers })(
        SAMPLE_BYTES.letters,
      )
    : '';
  const missing = [...learnLetters(dictionary.words, sample)].filter((sign) => isCut.test(sign)).join('');
  const advice =
    missing && ` To keep such words whole, set extraLetters=${extraLetters.replace(/^none$/, '')}${missing}`;
  const subject =
    cut.length === 1 ? `The word ${quote(cut[0])} is` : `${cut.length} words, such as ${quote(cut[0])}, are`;
  const message = `${subject} not looked for in the text, where signs other than letters divide words.${advice}`;
  return [{ file: dictfile, severity: advice ? 'warning' : 'hint', code: 'cut-words', message }];
}
