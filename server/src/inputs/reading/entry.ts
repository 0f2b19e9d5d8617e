/** A headword of a dictionary, spelled as in the file. */
export interface Entry {
  readonly headword: string;
  readonly senses: readonly Sense[];
  /** Where the entry starts. In a spreadsheet, its row. 0 if it is not known. */
  readonly line: number;
}

/** A text with its language tag, as in `['en', 'path; road']`. */
export type TaggedText = readonly [language: string, text: string];

export interface Sense {
  readonly glosses: readonly TaggedText[];
  /** They stand in for the glosses of a language that has none. */
  readonly definitions?: readonly TaggedText[];
  readonly partOfSpeech?: string;
}

export function withoutBlanks(texts: readonly TaggedText[]): TaggedText[] {
  return texts.filter((tagged) => /[^ \t\r\n]/.test(tagged[1]));
}
