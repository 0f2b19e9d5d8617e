import { normalizeWord } from '../words/normalize-word';

/** Foreign words and their English translations. Words are held, and looked up, in `normalizeWord`'s form. */
export class Dictionary {
  private readonly entries = new Map<string, string[]>();

  constructor(pairs: Iterable<readonly [foreign: string, english: string]>) {
    for (const pair of pairs) {
      const [foreign, english] = pair.map(normalizeWord);
      const translations = this.entries.get(foreign);
      if (translations) translations.push(english);
      else this.entries.set(foreign, [english]);
    }
    for (const [foreign, translations] of this.entries)
      if (translations.length > 1) this.entries.set(foreign, [...new Set(translations)]);
  }

  /** How many foreign words it holds. */
  get size(): number {
    return this.entries.size;
  }

  /** Its foreign words, in order. */
  get words(): string[] {
    return [...this.entries.keys()];
  }

  has(word: string): boolean {
    return this.entries.has(normalizeWord(word));
  }

  translationsOf(word: string): readonly string[] {
    return this.entries.get(normalizeWord(word)) ?? [];
  }

  *pairs(): Generator<[foreign: string, english: string]> {
    for (const [foreign, translations] of this.entries) for (const english of translations) yield [foreign, english];
  }

  without(words: Iterable<string>): Dictionary {
    const withheld = new Set(Array.from(words, normalizeWord));
    return new Dictionary([...this.pairs()].filter(([foreign]) => !withheld.has(foreign)));
  }
}
