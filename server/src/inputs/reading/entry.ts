import { getOrCompute } from '../../base/collections/memoize';

/** A headword of a dictionary, spelled as in the file. */
export interface Entry {
  readonly headword: string;
  readonly senses: readonly Sense[];
  /** Where the entry starts. In a spreadsheet, its row. */
  readonly line: number;
}

/** Texts by language tag, as in `{ en: ['path; road'] }`. */
export type ByLanguage = Map<string, string[]>;

export interface Sense {
  readonly glosses: ByLanguage;
  /** They stand in for the glosses of a language that has none. */
  readonly definitions?: ByLanguage;
  readonly partOfSpeech?: string;
}

/** Leaves out blank texts. */
export function byLanguage(texts: Iterable<readonly [language: string, text: string]>): ByLanguage {
  const grouped: ByLanguage = new Map();
  for (const [language, text] of texts)
    if (/[^ \t\r\n]/.test(text)) getOrCompute(grouped, language, () => []).push(text);
  return grouped;
}
