import { InputError } from '../../base/input-error';
import type { TextFormat } from '../reading/format';
import { isJsonObject, readJsonRecords, startsLikeJson } from '../reading/json-records';
import { emitUnits, type MultilingualUnit } from './multilingual';

/** JSON records with a text for each language: Hugging Face's `translation` feature, or the same without that level. */
export const huggingFaceFormat: TextFormat = {
  kind: 'text',
  name: 'Hugging Face translation',
  isParallel: true,
  recognises: (file) =>
    startsLikeJson(file) &&
    (/"translation"\s*:\s*\{/.test(file.head) || (/"eng?"\s*:\s*"/.test(file.head) && !/"text"\s*:/.test(file.head))),
  async read(file, sink, reading) {
    const units: MultilingualUnit[] = [];
    await readJsonRecords(file, reading, (record, place, number) => {
      if (!isJsonObject(record))
        throw InputError.at(place, 'bad-document', 'Expected a JSON object with a text for each language.');
      const reference = `${file.name}:${number}`;
      units.push({
        reference,
        document: reference,
        texts: new Map(isJsonObject(record.translation) ? textsOf(record.translation) : withoutId(textsOf(record))),
      });
    });
    emitUnits(file, units, sink, reading);
  },
};

function textsOf(fields: Record<string, unknown>): [language: string, text: string][] {
  const { language, translation } = fields;
  // Where the languages vary from record to record, they are given as two lists.
  const pairs =
    Array.isArray(language) && Array.isArray(translation)
      ? language.map((tag, i) => [tag, translation[i]] as unknown[])
      : Object.entries(fields);
  return pairs.filter((pair): pair is [string, string] => pair.every((part) => typeof part === 'string'));
}

/** Beside two other fields, `id` is the record's id and not its Indonesian text. */
function withoutId(texts: [language: string, text: string][]): [language: string, text: string][] {
  return texts.length > 2 ? texts.filter(([language]) => language !== 'id') : texts;
}
