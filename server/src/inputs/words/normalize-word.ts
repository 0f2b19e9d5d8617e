/** The form in which corpora, dictionaries and look-ups agree: lower case, composed accents, straight apostrophes. */
export function normalizeWord(word: string): string {
  // Lower-casing Turkish İ would leave a stray combining dot.
  return word.normalize('NFC').replaceAll('İ', 'i').replaceAll('’', "'").toLowerCase().normalize('NFC');
}

/** As Turkish and its relatives read a capital `I`. Apply it before `normalizeWord`. */
export function withDotlessI(word: string): string {
  return word.normalize('NFC').replaceAll('I', 'ı');
}
