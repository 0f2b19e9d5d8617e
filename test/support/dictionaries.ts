/** A LIFT file, from each headword's glosses by language. */
export function liftOf(words: Record<string, Record<string, string>>): string {
  const entries = Object.entries(words).map(([word, glosses]) => {
    const sense = Object.entries(glosses).map(([tag, text]) => `<gloss lang="${tag}"><text>${text}</text></gloss>`);
    const form = `<form lang="sw"><text>${word}</text></form>`;
    return `<entry><lexical-unit>${form}</lexical-unit><sense>${sense.join('')}</sense></entry>\n`;
  });
  return `<lift version="0.13">\n${entries.join('')}</lift>\n`;
}

/** It has no English, so its gloss language must be chosen. */
export const twoLanguageLift = liftOf({ maji: { fr: 'eau', de: 'Wasser' } });

/** A LIFT file of about 150 bytes an entry. */
export function largeLift(entries: number): string {
  return liftOf(Object.fromEntries(Array.from({ length: entries }, (_, i) => [`neno${i}`, { en: 'word' }])));
}
