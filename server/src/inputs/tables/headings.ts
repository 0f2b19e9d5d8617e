import { InputError } from '../../base/input-error';
import { quote } from '../../base/quote';
import { languageCode, languageNamed } from '../reading/languages';
import { type ChoiceKey, listOptions, type Reading } from '../reading/reading';
import { collapseSpaces } from '../reading/spaces';
import { normalizeWord } from '../words/normalize-word';

/** What a column's heading says that it holds. `language` is a code. */
export type Heading =
  | { readonly role: 'gloss' | 'definition'; readonly language?: string }
  | { readonly role: 'language'; readonly language: string }
  | {
      readonly role: 'citation' | 'word' | 'part-of-speech' | 'other' | 'unknown' | 'empty';
      readonly language?: undefined;
    };

const wordsPattern = (...alternatives: string[]): RegExp =>
  new RegExp(`(?<!\\p{L})(?:${alternatives.join('|')})(?!\\p{L})`, 'u');

/** "English", in the languages that word lists are most often kept in. */
const ENGLISH = wordsPattern(
  'english|en|eng|anglais|englisch|engels|engelska?|ingl[eéê]se?|angielski|anglicky|angol|englanti|ingilizce|inggris',
  'kiingereza|английский|англійська|الإنجلیزیة|انگلیسی|अंग्रेज़ी|英语|英語|英文|영어'.normalize(),
);
const GLOSS = wordsPattern(
  'gloss(?:es)?|translations?|meanings?|target|trg|tgt|glose|glosa|ge|concepts?',
  'traduction|traducción|tradução|traduzione|übersetzung|vertaling|перевод',
);
const DEFINITION = wordsPattern('d[eé]finitions?');
const PART_OF_SPEECH = /^(pos|ps|parts? of speech|word class|category|grammatical (info|category))$/;
const OTHER = wordsPattern(
  'notes?|comments?|remarks?|examples?|count|freq(?:uency)?|score|id|guid|ref(?:erence)?|domains?|dates?|plural|ipa',
  'phonetic|pronunciation|etymology|status|review|probability|speakers?|dialects?|class|gender|tones?|topic|lesson|page',
  'synonyms?|audio|literal(?:ly)?|rejected',
);
const NUMBER = /^(#|№|no|nr|nº|n°|num|number|index|item|row|source)$/;
const CITATION = /^citation( form)?$/;
const WORD = wordsPattern('words?|headwords?|lexemes?|lemmas?|forms?|entry|vernacular|terms?|foreign|src|lx');

export function classifyHeading(cell: string): Heading {
  // Databases write `PartOfSpeech` and `part_of_speech`.
  const spaced = cell.slice(0, 100).replace(/_|(?<=[a-z])(?=[A-Z][a-z])/g, ' ');
  const text = normalizeWord(collapseSpaces(spaced)).replace(/[.:]$/, '');
  if (text === '') return { role: 'empty' };
  if (PART_OF_SPEECH.test(text)) return { role: 'part-of-speech' };
  // In `Gloss (id)`, the code is Indonesian's.
  if (GLOSS.test(text) && text.endsWith('(id)')) return { role: 'gloss', language: 'id' };
  if (OTHER.test(text) || NUMBER.test(text)) return { role: 'other' };
  if (CITATION.test(text)) return { role: 'citation' };

  const role = GLOSS.test(text) ? 'gloss' : DEFINITION.test(text) ? 'definition' : undefined;
  const rest =
    text
      .replace(GLOSS, '')
      .replace(DEFINITION, '')
      .match(/[\p{L}\p{M}]+/gu) ?? [];
  if (rest.length > 3) return { role: 'unknown' };
  if (ENGLISH.test(role || WORD.test(text) ? text : (rest[0] ?? ''))) return { role: role ?? 'gloss', language: 'en' };
  if (role) return { role, language: languageAmong(rest) };
  const language = languageNamed(text);
  if (language) return { role: 'language', language };
  return { role: WORD.test(text) ? 'word' : 'unknown' };
}

/** In `Gloss (fr)` and `French gloss`. */
function languageAmong(words: readonly string[]): string | undefined {
  const named = words.map(languageNamed).find(Boolean);
  return named ?? (words.length === 1 && /^[a-z]{2,3}$/.test(words[0]) ? languageCode(words[0]) : undefined);
}

/** The index of the column that a config value names, by its heading, its number from 1 or its letter. Otherwise -1. */
export function findColumn(wanted: string, headings: readonly string[]): number {
  const byHeading = headings.findIndex((heading) => normalizeWord(collapseSpaces(heading)) === normalizeWord(wanted));
  if (byHeading >= 0) return byHeading;
  const index = /^\d+$/.test(wanted) ? Number(wanted) - 1 : /^[a-z]$/i.test(wanted) ? parseInt(wanted, 36) - 10 : -1;
  return index < headings.length ? index : -1;
}

/** The column that `key` names, or undefined if the key is not set. `names` are the headings, or the numbers from 1. */
export function configuredColumn(
  file: string,
  key: ChoiceKey,
  names: readonly string[],
  reading: Reading,
): number | undefined {
  const wanted = reading.options[key];
  if (!wanted) return undefined;
  const column = findColumn(wanted, names);
  if (column >= 0) return column;
  const message = `${key} is ${quote(wanted)}, but this table has no such column. It has ${listOptions(names.filter(Boolean))}.`;
  throw InputError.at({ file }, 'bad-choice', message);
}

/** Whether the cells are numbers or ids, such as `12`, `1.3` or `w001`. */
export function holdsIds(cells: readonly string[]): boolean {
  const ids = cells.filter((cell) => /^ *([-\d.,:%]+|[a-z_]{1,8}[-_ .]?\d[\d.:_-]+|[\da-f-]{32,36}) *$/i.test(cell));
  // In `ma55` and `ku31`, the digits are tones. Ids would share their letters.
  const syllables = new Set(ids.flatMap((cell) => /^ *([a-z]+)[1-5]{2,3} *$/.exec(cell)?.[1] ?? []));
  return cells.length > 0 && ids.length >= 0.8 * cells.length && syllables.size <= Math.min(10, 1 + ids.length / 5);
}
