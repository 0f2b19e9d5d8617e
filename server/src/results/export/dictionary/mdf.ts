import { isEnglish } from '../../../inputs/reading/languages';
import type { ExportedDictionary, ExportedEntry } from './exported-dictionary';
import { describeReview, statusLabels } from './review-wording';

/** Tells Toolbox which database type to open the file with. */
const HEADER = '\\_sh v3.0  400  MDF 4.0';
/** Some importers take a backslash for a marker at the start of any word, and not only at the start of a line. */
const MARKER_START = /(?<=^|\s)\\(?=\S)/g;
/** It looks like a backslash. MDF has no way to escape one. */
const REVERSE_SOLIDUS_OPERATOR = '\u29f5';

type Field = [marker: string, text: string | undefined];

/** Toolbox's Multi-Dictionary Formatter. A gloss language other than English is MDF's national language. */
export function writeMdf({ glossLanguage, entries }: ExportedDictionary): string {
  const languageLetter = isEnglish(glossLanguage) ? 'e' : 'n';
  const records = entries.map((entry) => fieldsOf(entry, languageLetter).flatMap(fieldLines).join('\r\n'));
  return `${[HEADER, ...records].join('\r\n\r\n')}\r\n`;
}

/** In MDF's standard order. The example goes with the first sense. */
function fieldsOf(entry: ExportedEntry, languageLetter: string): Field[] {
  const { word, glosses, example, note, status } = entry;
  const [first = [], ...others] = glosses.map((gloss, index): Field[] => [
    ['sn', glosses.length > 1 ? `${index + 1}` : undefined],
    [`g${languageLetter}`, gloss],
  ]);
  return [
    ['lx', word],
    ...first,
    ['rf', example?.reference],
    ['xv', example?.text],
    [`x${languageLetter}`, example?.translation],
    ...others.flat(),
    ['nt', note],
    ['nq', describeReview(entry)],
    ['st', statusLabels[status]],
  ];
}

function fieldLines([marker, text]: Field): string[] {
  return text ? [`\\${marker} ${text.replace(MARKER_START, REVERSE_SOLIDUS_OPERATOR)}`] : [];
}
