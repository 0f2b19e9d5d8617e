import { tally } from '../../base/collections/tally';
import { normalizeWord } from './normalize-word';
import { lettersPattern } from './orthography';

/** A sign is considered only if this share of the known words has it. */
const MIN_SHARE_OF_WORDS = 0.005;
/** At most this many signs are tried, the most frequent first. */
const MAX_SIGNS = 12;
const SIGN = /[^\p{L}\p{M}\p{Z}\p{C}]/gu;
/** As letters, these would be attached to a word in every sentence. */
const NEVER_A_LETTER = /[.,;"“”«»…\p{Ps}\p{Pe}]/u;
/** These are letters already, so the text's words that have them show how the language is spelled. */
const LETTER_APOSTROPHE = /[ʼʻꞌꞋ]/;

/** The signs in the headwords that could be letters. Only the text can show whether they are. */
export function candidateSigns(headwords: readonly string[]): string[] {
  const signs = headwords
    .filter((word) => !/^\p{L}*$/u.test(word) && !word.includes(' '))
    .flatMap((word) => [...new Set(normalizeWord(word).match(SIGN))]);
  return tally(signs)
    .filter(([sign, count]) => count >= MIN_SHARE_OF_WORDS * headwords.length && !NEVER_A_LETTER.test(sign))
    .slice(0, MAX_SIGNS)
    .map(([sign]) => sign);
}

export function hasLetterApostrophe(text: string): boolean {
  return LETTER_APOSTROPHE.test(text);
}

/**
 * The signs to count as letters. A sign is one if clearly more known words are found in `text` with it than without it.
 * So the apostrophe is a letter in K'iche', but not in French. Private-use characters of the headwords are always letters.
 */
export function learnLetters(headwords: readonly string[], text: string): string {
  const privateUse = [...new Set(headwords.join('').match(/\p{Co}/gu))].sort().join('');
  const signs = [...new Set([...candidateSigns(headwords), ...(hasLetterApostrophe(text) ? ["'"] : [])])];
  if (signs.length === 0) return privateUse;

  const wordsIn = (spellings: readonly string[], letters: readonly string[]): string[] =>
    (spellings.join(' ').match(spellingPattern(privateUse + letters.join(''))) ?? []).map(normalizeWord);
  const spellings = [...new Set(text.match(spellingPattern(privateUse + signs.join(''))))];
  const known = new Set([...headwords.map(normalizeWord), ...wordsIn(spellings.filter(hasLetterApostrophe), [])]);
  const knownIn = (some: readonly string[], letters: readonly string[]): Set<string> =>
    new Set(wordsIn(some, letters).filter((word) => known.has(word)));
  const hasSign = (letters: string) => {
    const pattern = new RegExp(`[${lettersPattern(letters).replace('\\p{L}', '')}]`, 'u');
    return (spelling: string) => pattern.test(spelling);
  };
  const hasAnySign = hasSign(signs.join(''));
  const affected = spellings.filter(hasAnySign);
  const alwaysFound = knownIn(
    spellings.filter((spelling) => !hasAnySign(spelling)),
    [],
  );

  /** Positive if the sign should stay among `letters`. */
  function benefitOf(sign: string, letters: readonly string[]): number {
    const found = knownIn(affected, letters);
    const gained = [...knownIn(affected.filter(hasSign(sign)), letters)].filter((word) => word.includes(sign)).length;
    const lost = [
      ...knownIn(
        affected,
        letters.filter((other) => other !== sign),
      ),
    ].filter((word) => !found.has(word) && !alwaysFound.has(word)).length;
    // A few matches arise by chance, as when a closing quotation mark follows a word.
    const foundAnyway = [...alwaysFound].filter((word) => word.includes(sign)).length;
    return gained - Math.max(2 * lost, 0.01 * alwaysFound.size, 0.1 * foundAnyway);
  }

  // A word may need several signs at once, as with tone numbers, so start with all and remove the worst.
  while (signs.length > 0) {
    const benefits = signs.map((sign) => benefitOf(sign, signs));
    const worst = Math.min(...benefits);
    if (worst > 0) break;
    signs.splice(benefits.indexOf(worst), 1);
  }
  return signs.join('') + privateUse;
}

function spellingPattern(extraLetters: string): RegExp {
  return new RegExp(`[${lettersPattern(extraLetters)}\\p{M}\\u200c\\u200d]+`, 'gu');
}
