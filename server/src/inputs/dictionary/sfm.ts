import { limits } from '../../base/files/limits';
import { withoutBlanks, type Entry, type Sense } from '../reading/entry';
import type { DictionaryFormat } from '../reading/format';
import { chooseWordLanguage, isEnglish } from '../reading/languages';
import { collapseSpaces } from '../reading/spaces';

/** MDF's last letter for the language of a gloss. FLEx writes `\g_Eng` instead. */
const MDF_LANGUAGES = new Map([
  ['e', 'en'],
  ['n', 'national'],
  ['r', 'regional'],
]);
/** A gloss or a definition, with its language. */
const GLOSS_MARKER = /^([gd])([enr])?(?:_(.+))?$/;
/** MDF's font code for one word, as in `fv:word`. In a headword, a colon marks a long sound instead. */
const FONT_PREFIX = /\b(?:f[venrsbi]|u[cbil]):/g;

interface Field {
  readonly marker: string;
  text: string;
  readonly line: number;
}

/** Standard Format Markers: Toolbox's Multi-Dictionary Formatter, and FLEx's export of it. */
export const sfmFormat: DictionaryFormat = {
  kind: 'dictionary',
  name: 'Toolbox (MDF)',
  recognises: ({ head }) => /^\\lx(_\S+)?\s/m.test(head),
  async read(file, reading) {
    const fields: Field[] = [];
    const onLine = (text: string, line: number): void => {
      const [start, marker] = /^[ \t]*\\(\S+)/.exec(text) ?? [];
      if (start) fields.push({ marker, text: text.slice(start.length), line });
      // A line without a marker continues the field above it.
      else if (fields.length > 0) fields[fields.length - 1].text += ` ${text}`;
    };
    await reading.lines(file, onLine, { longestLine: limits.row });

    // With several writing systems, a record has a headword marker for each, but may lack some of them.
    const markers = [...new Set(fields.map(({ marker }) => marker).filter((marker) => /^lx(_|$)/.test(marker)))];
    if (markers.length === 0) return [];
    const systems = markers.map((marker) => marker.slice(3) || 'lx');
    const suffix = markers[systems.indexOf(chooseWordLanguage(file, systems, reading, systems[0]))].slice(2);
    const headwordMarkers = new Set(markers);
    const records: Field[][] = [];
    let hasSense = false;
    for (const field of fields) {
      if (field.marker === markers[0] || (headwordMarkers.has(field.marker) && hasSense)) {
        records.push([]);
        hasSense = false;
      }
      hasSense ||= GLOSS_MARKER.test(field.marker);
      records.at(-1)?.push(field);
    }
    reading.count('records', records.length);
    return records.flatMap((record) => entriesOfRecord(record, suffix));
  },
};

/** The main entry, and one for each `\se`. `suffix` names the writing system, as in `_Kal`. */
function entriesOfRecord(record: readonly Field[], suffix: string): Entry[] {
  const parts: Field[][] = [[]];
  for (const field of record) {
    if (field.marker === 'se' || field.marker === `se${suffix}`) parts.push([]);
    parts[parts.length - 1].push(field);
  }
  return parts.map((fields) => {
    const textIn = (marker: string): string => cleanText(fields.find((field) => field.marker === marker)?.text ?? '');
    const own = /^se/.test(fields[0].marker) ? fields[0].marker : `lx${suffix}`;
    // A `\lc` without a suffix is in the writing system of `\lx`, if the record has that.
    const headword = textIn(`lc${suffix}`) || (textIn('lx') ? '' : textIn('lc')) || textIn(own);
    return { headword, senses: sensesOf(fields), line: fields[0].line };
  });
}

function sensesOf(fields: readonly Field[]): Sense[] {
  const senses: Sense[] = [];
  let texts: Record<'g' | 'd', [string, string][]> = { g: [], d: [] };
  let partOfSpeech: string | undefined;
  const endSense = (): void => {
    if (texts.g.length + texts.d.length > 0)
      senses.push({ glosses: withoutBlanks(texts.g), definitions: withoutBlanks(texts.d), partOfSpeech });
    texts = { g: [], d: [] };
  };

  for (const { marker, text } of fields) {
    if (/^(sn|ps)(_|$)/.test(marker)) endSense();
    if (/^ps(_|$)/.test(marker)) partOfSpeech = cleanText(text) || undefined;
    const [, kind, letter = 'e', named] = GLOSS_MARKER.exec(marker === 'gl' ? 'ge' : marker) ?? [];
    if (kind === undefined) continue;
    const language = named === undefined ? MDF_LANGUAGES.get(letter) : isEnglish(named) ? 'en' : named;
    // MDF joins the words of a gloss with underscores.
    const spaced = (kind === 'g' ? text.replaceAll('_', ' ') : text).replace(FONT_PREFIX, '');
    if (language) texts[kind as 'g' | 'd'].push([language, cleanText(spaced)]);
  }
  endSense();
  return senses;
}

/** Removes MDF's font codes: `|fv{word}` and `|bword|r`. Any other `|` is a letter for a click. */
function cleanText(text: string): string {
  return collapseSpaces(text.replace(/\|\w+\{([^{}]*)\}|\|[biu]([^|]*)\|r/g, '$1$2'));
}
