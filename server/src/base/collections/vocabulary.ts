/** Gives each word an id from 0, in order of first appearance. */
export class Vocabulary {
  readonly words: string[] = [];
  private readonly ids = new Map<string, number>();

  constructor(words: Iterable<string> = []) {
    for (const word of words) this.add(word);
  }

  get size(): number {
    return this.words.length;
  }

  /** Adds the word if it is new, and returns its id. */
  add(word: string): number {
    let id = this.ids.get(word);
    if (id === undefined) {
      id = this.words.push(word) - 1;
      this.ids.set(word, id);
    }
    return id;
  }

  /** The word's id, or -1. */
  idOf(word: string): number {
    return this.ids.get(word) ?? -1;
  }
}
