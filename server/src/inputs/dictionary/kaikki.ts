import * as v from 'valibot';
import { getOrCompute } from '../../base/collections/memoize';
import { InputError } from '../../base/input-error';
import { withoutBlanks, type Entry } from '../reading/entry';
import type { DictionaryFormat } from '../reading/format';
import { isJsonObject, readJsonRecords, startsLikeJson } from '../reading/json-records';
import { chooseWordLanguage } from '../reading/languages';

const recordShape = v.object({
  word: v.string(),
  pos: v.optional(v.string()),
  lang_code: v.optional(v.string(), ''),
  senses: v.array(
    v.object({
      glosses: v.optional(v.array(v.string()), []),
      tags: v.optional(v.array(v.string()), []),
      form_of: v.optional(v.unknown()),
      alt_of: v.optional(v.unknown()),
    }),
  ),
});

/** Wiktionary, as Wiktextract writes it for kaikki.org. */
export const kaikkiFormat: DictionaryFormat = {
  kind: 'dictionary',
  name: 'kaikki',
  // A long table of inflected forms can push the senses out of the part that is examined.
  recognises: (file) => startsLikeJson(file) && /"senses"\s*:\s*\[|"head_templates"\s*:/.test(file.head),
  async read(file, reading) {
    const entriesByLanguage = new Map<string, Entry[]>();
    await readJsonRecords(file, reading, (record, place, line) => {
      if (isJsonObject(record) && 'redirect' in record) return;
      const { success, output } = v.safeParse(recordShape, record);
      if (!success)
        throw InputError.at(
          place,
          'bad-document',
          'Expected an entry with a string named "word" and a list named "senses".',
        );
      const senses = output.senses
        // "Plural of mwezi" is not a translation.
        .filter(
          ({ form_of, alt_of, tags }) => !form_of && !alt_of && !tags.includes('form-of') && !tags.includes('alt-of'),
        )
        // A subsense lists the glosses of the senses above it, and then its own.
        .map(({ glosses }) => ({ glosses: withoutBlanks([['en', glosses.at(-1) ?? '']]), partOfSpeech: output.pos }));
      getOrCompute(entriesByLanguage, output.lang_code, () => []).push({ headword: output.word, senses, line });
    });
    if (entriesByLanguage.size === 0) return [];
    return entriesByLanguage.get(chooseWordLanguage(file, [...entriesByLanguage.keys()], reading)) ?? [];
  },
};
