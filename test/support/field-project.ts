import fs from 'node:fs';
import path from 'node:path';

const readSample = (name: string) => fs.readFileSync(path.resolve(__dirname, '../../samples/spanish/es', name), 'utf8');

export const samplePairs = readSample('dictionary.tsv')
  .trim()
  .split('\n')
  .map((line) => line.split('\t'));

/** The first chapters of the sample's Luke, as USFM. */
export function luke(language: 'es' | 'en', chapters = 24): string {
  return readSample(language === 'es' ? 'luke.usfm' : 'luke-english.usfm').split(`\\c ${chapters + 1}\n`)[0];
}

export function verses(language: 'es' | 'en', chapters: number): string[] {
  return luke(language, chapters).match(/(?<=^\\v \d+ ).*/gm) ?? [];
}

/** The sample's dictionary as FLEx exports it, with English glosses and, for its first word, a French one. */
export function sampleLift(): string {
  const entries = samplePairs.map(([word, gloss], index) => {
    const french = index === 0 ? '<gloss lang="fr"><text>Christ</text></gloss>' : '';
    const sense = `<sense><gloss lang="en"><text>${gloss}</text></gloss>${french}</sense>`;
    return `<entry id="e${index}"><lexical-unit><form lang="es"><text>${word}</text></form></lexical-unit>${sense}</entry>`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n<lift version="0.13">\n${entries.join('\n')}\n</lift>\n`;
}

/** A linguist's folder: a LIFT file and two Paratext projects, whose names do not tell their languages. */
export function fieldProject(chapters: number): Record<string, string> {
  const settings = '<ScriptureText><Encoding>65001</Encoding></ScriptureText>';
  return {
    'my words.lift': sampleLift(),
    'BSB/43LUKBSB.SFM': luke('en', chapters),
    'BSB/Settings.xml': settings,
    'RVA/43LUKRVA.SFM': luke('es', chapters),
    'RVA/Settings.xml': settings,
  };
}
