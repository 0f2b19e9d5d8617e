import anyAscii from 'any-ascii';
import { Growable } from '../../../base/collections/growable';
import { Vocabulary } from '../../../base/collections/vocabulary';
import { mapSides, type Sides } from '../../../inputs/words/sides';

const OTHER_SCRIPT = /[^\p{sc=Latin}\p{sc=Common}\p{sc=Inherited}]/u;

/** Words as sequences of letter ids: word `w` is `letters[start[w]..start[w + 1])`. */
export interface Spellings {
  readonly start: Uint32Array;
  readonly letters: Int32Array;
}

export interface SpellingSpace extends Sides<Spellings> {
  readonly alphabetSize: number;
  /** The English words in alphabetical order, and how many letters each shares with the one before it. */
  readonly alphabetical: Int32Array;
  readonly sharedLength: Int32Array;
  readonly longestEnglish: number;
}

/** Where the two languages are mostly written in different scripts, both are transliterated to ASCII first. */
export function buildSpellingSpace(words: Sides<readonly string[]>): SpellingSpace {
  const isMostlyLatin = mapSides(words, (all) => 2 * all.filter((word) => OTHER_SCRIPT.test(word)).length < all.length);
  const spell = isMostlyLatin.foreign === isMostlyLatin.english ? (word: string) => word : transliterate;
  return encodeSpellings(mapSides(words, (all) => all.map(spell)));
}

export function encodeSpellings(spelled: Sides<readonly string[]>): SpellingSpace {
  const alphabet = new Vocabulary();
  const { foreign, english } = mapSides(spelled, (all) => encode(all, alphabet));

  const alphabetical = Int32Array.from(spelled.english.keys()).sort((a, b) =>
    spelled.english[a] < spelled.english[b] ? -1 : 1,
  );
  const sharedLength = alphabetical.map((word, i) =>
    i === 0 ? 0 : commonPrefixLength(lettersOf(english, word), lettersOf(english, alphabetical[i - 1])),
  );
  const longestEnglish = alphabetical.reduce((longest, word) => Math.max(longest, lengthOf(english, word)), 0);
  return { foreign, english, alphabetSize: alphabet.size, alphabetical, sharedLength, longestEnglish };
}

export function lettersOf({ start, letters }: Spellings, word: number): Int32Array {
  return letters.subarray(start[word], start[word + 1]);
}

export function lengthOf({ start }: Spellings, word: number): number {
  return start[word + 1] - start[word];
}

export function transliterate(word: string): string {
  // Soft and hard signs come out as apostrophes, which no English word would match.
  const ascii = anyAscii(word).toLowerCase();
  return ascii.replace(/[^a-z]/g, '') || word;
}

function encode(words: readonly string[], alphabet: Vocabulary): Spellings {
  const start = new Uint32Array(words.length + 1);
  const letters = new Growable(Int32Array);
  words.forEach((word, id) => {
    for (const letter of word) letters.push(alphabet.add(letter));
    start[id + 1] = letters.length;
  });
  return { start, letters: letters.toArray() };
}

function commonPrefixLength(a: Int32Array, b: Int32Array): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
