import { leadingHeadings } from '../../../inputs/dictionary/table/exported-table';
import type { Cell } from '../spreadsheet';
import type { ExportedDictionary, ExportedEntry } from './exported-dictionary';
import { languageTag } from './language-tag';
import { statusLabels } from './review-wording';

/** No heading may read as that of a gloss, in case the user rearranges the table and trains on it. */
const details: Record<string, (entry: ExportedEntry) => Cell> = {
  Probability: ({ probability }) => (probability === undefined ? undefined : Number(probability.toFixed(3))),
  Frequency: ({ frequency }) => frequency,
  Rejected: ({ rejected }) => rejected.join('; '),
  Note: ({ note }) => note,
  Example: ({ example }) => example?.text,
  'Example translation': ({ example }) => example?.translation,
  Reference: ({ example }) => example?.reference,
};

/** The headings, and then a row for each gloss. A word's details are in its first row. */
export function dictionaryRows({ glossLanguage, entries }: ExportedDictionary): Cell[][] {
  const rows = entries.flatMap((entry) =>
    (entry.glosses.length > 0 ? entry.glosses : ['']).map((gloss, index) => [
      entry.word,
      gloss,
      statusLabels[entry.status],
      ...Object.values(details).map((cellOf) => (index === 0 ? cellOf(entry) : undefined)),
    ]),
  );
  return [[...leadingHeadings(languageTag(glossLanguage)), ...Object.keys(details)], ...rows];
}
