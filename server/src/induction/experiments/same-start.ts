import { getOrCompute } from '../../base/collections/memoize';
import { normalizeWord } from '../../inputs/words/normalize-word';

/** A shorter start is too often shared by chance. Digits do not count, because 12345 is no form of 1234. */
const SHORTEST_START = /^[\p{L}\p{M}]{4}/u;

export interface SharedStart {
  /** In `normalizeWord`'s form. */
  readonly word: string;
  /** The number of characters that the two words share. */
  readonly shared: number;
}

/** Finds the words that start like a given one, and so may be other forms of its stem. */
export class SameStartIndex {
  private readonly byStart = new Map<string, string[]>();

  constructor(words: Iterable<string>) {
    for (const word of new Set(Array.from(words, normalizeWord))) {
      const start = SHORTEST_START.exec(word)?.[0];
      if (start !== undefined) getOrCompute(this.byStart, start, () => []).push(word);
    }
  }

  /** The other words whose shared start is at least half of either word. The shortest come first. */
  find(word: string): SharedStart[] {
    const own = normalizeWord(word);
    const letters = Array.from(own);
    const found: SharedStart[] = [];
    for (const other of this.byStart.get(SHORTEST_START.exec(own)?.[0] ?? '') ?? []) {
      let [shared, end] = [0, 0];
      while (shared < letters.length && other.startsWith(letters[shared], end)) end += letters[shared++].length;
      if (other !== own && 2 * end >= Math.max(own.length, other.length)) found.push({ word: other, shared });
    }
    return found.sort((left, right) => left.word.length - right.word.length);
  }
}
