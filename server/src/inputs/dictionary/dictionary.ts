import { normalizeWord } from '../words/normalize-word';

/** Most words have one translation, and an array for it would take more memory than the word. */
type Translations = string | string[];

/** Foreign words and their English translations. Words are held, and looked up, in `normalizeWord`'s form. */
export class Dictionary {
  /** A dictionary that is made from another shares this map with it, so a few changes do not copy a large dictionary. */
  private entries = new Map<string, Translations>();
  /** Replaces a word's translations in `entries`. An empty list removes the word. */
  private changes = new Map<string, readonly string[]>();

  constructor(pairs: Iterable<readonly [foreign: string, english: string]>) {
    const { entries } = this;
    for (const pair of pairs) {
      const foreign = normalizeWord(pair[0]);
      const english = normalizeWord(pair[1]);
      const translations = entries.get(foreign);
      if (translations === undefined) entries.set(foreign, english);
      else if (typeof translations === 'string') entries.set(foreign, [translations, english]);
      else translations.push(english);
    }
    entries.forEach((translations, foreign) => {
      if (typeof translations !== 'string') entries.set(foreign, [...new Set(translations)]);
    });
  }

  /** How many foreign words it holds. */
  get size(): number {
    let { size } = this.entries;
    for (const [foreign, { length }] of this.changes) size += Number(length > 0) - Number(this.entries.has(foreign));
    return size;
  }

  get pairCount(): number {
    let count = 0;
    this.forEach((_, { length }) => (count += length));
    return count;
  }

  /** Its foreign words, in order. */
  get words(): string[] {
    const words: string[] = [];
    this.forEach((foreign) => words.push(foreign));
    return words;
  }

  has(word: string): boolean {
    return this.translationsOf(word).length > 0;
  }

  /** Whether `without` was given the word, or `filtered` left it no translation. */
  wasRemoved(word: string): boolean {
    return this.changes.get(normalizeWord(word))?.length === 0;
  }

  translationsOf(word: string): readonly string[] {
    const form = normalizeWord(word);
    return this.changes.get(form) ?? listOf(this.entries.get(form));
  }

  /** Visits the words in order. */
  forEach(visit: (foreign: string, translations: readonly string[]) => void): void {
    const { entries, changes } = this;
    entries.forEach((original, foreign) => {
      const translations = (changes.size > 0 && changes.get(foreign)) || listOf(original);
      if (translations.length > 0) visit(foreign, translations);
    });
    for (const [foreign, translations] of changes)
      if (translations.length > 0 && !entries.has(foreign)) visit(foreign, translations);
  }

  *pairs(): Generator<[foreign: string, english: string]> {
    const { entries, changes } = this;
    for (const [foreign, original] of entries) {
      const translations = (changes.size > 0 && changes.get(foreign)) || original;
      if (typeof translations === 'string') yield [foreign, translations];
      else for (const english of translations) yield [foreign, english];
    }
    for (const [foreign, translations] of changes)
      if (!entries.has(foreign)) for (const english of translations) yield [foreign, english];
  }

  with(pairs: Iterable<readonly [foreign: string, english: string]>): Dictionary {
    const added = new Dictionary(pairs);
    return this.changed(added.words, (word) => [
      ...new Set([...this.translationsOf(word), ...added.translationsOf(word)]),
    ]);
  }

  without(words: Iterable<string>): Dictionary {
    return this.changed(Array.from(words, normalizeWord), () => []);
  }

  /** Keeps, of the translations of `words`, those that pass the test. */
  filtered(words: Iterable<string>, isKept: (foreign: string, english: string) => boolean): Dictionary {
    return this.changed(Array.from(words, normalizeWord), (word) =>
      this.translationsOf(word).filter((english) => isKept(word, english)),
    );
  }

  private changed(words: readonly string[], translationsOf: (word: string) => readonly string[]): Dictionary {
    const result = new Dictionary([]);
    result.entries = this.entries;
    result.changes = new Map(this.changes);
    for (const word of words) result.changes.set(word, translationsOf(word));
    return result;
  }
}

function listOf(translations: Translations = []): readonly string[] {
  return typeof translations === 'string' ? [translations] : translations;
}
