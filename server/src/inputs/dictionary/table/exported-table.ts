// A table that Rerank Lab exported is known by its first headings, so nothing about it has to be guessed.

const LEADING_HEADINGS = /^Word([,;\t])Gloss \(([\w-]+)\)\1Review status(?:\1|\r|\n|$)/;
/** The signs that start a formula. In CSV and TSV, the export puts an apostrophe before them. */
const ESCAPED_FORMULA = /^'+[-=+@－＝＋＠]/;

/** The headings of the word, the gloss and the status. */
export function leadingHeadings(glossLanguage: string): string[] {
  return ['Word', `Gloss (${glossLanguage})`, 'Review status'];
}

/** Undefined if the text is not an exported table. */
export function exportedSeparator(text: string): string | undefined {
  return LEADING_HEADINGS.exec(text)?.[1];
}

/** Undefined if these are not the headings of an exported table. */
export function exportedGlossLanguage(headings: readonly string[]): string | undefined {
  return LEADING_HEADINGS.exec(headings.slice(0, 3).join('\t'))?.[2];
}

/** Adds an apostrophe to a text whose own would be taken for the escape of a formula. */
export function protectApostrophe(cell: string): string {
  return ESCAPED_FORMULA.test(cell) ? `'${cell}` : cell;
}

/** `'-ni` gives the suffix `-ni`. */
export function unescapeFormula(cell: string): string {
  return ESCAPED_FORMULA.test(cell) ? cell.slice(1) : cell;
}
