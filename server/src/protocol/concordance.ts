export interface ConcordanceQuery {
  word: string;
  /** Marks this gloss in each translation that has it, in place of the linked words. */
  gloss?: string;
  offset: number;
  limit: number;
}

/** A segment of the parallel text that has the word. */
export interface ConcordanceLine {
  reference: string;
  text: string;
  translation: string;
  /** The words of the translation that the word is linked to here. */
  links: string[];
  /** Where the word is in `text`, and where those words are in `translation`. */
  textSpans: [start: number, end: number][];
  translationSpans: [start: number, end: number][];
}

export interface ConcordancePage {
  total: number;
  /** How many of the segments have the `gloss` in their translation, if one was given. */
  withGloss?: number;
  lines: ConcordanceLine[];
}
