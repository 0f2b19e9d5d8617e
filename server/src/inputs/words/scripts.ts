import { UNSPACED_SCRIPTS } from './orthography';

const UNSPACED_RUN = new RegExp(`(?:[${UNSPACED_SCRIPTS}](?<=[\\p{L}\\p{M}]))+`, 'gu');
/** The letters that Shan, Karen, Mon and others add to the Myanmar script. The segmenter knows only Burmese. */
const NOT_BURMESE = /[\u105a-\u109d\ua9e0-\ua9ff\uaa60-\uaa7f]/;
const MIN_RUNS = 100;

/** Whether a text in a script that is usually written without spaces has spaces between its words. */
export function hasSpacedWords(text: string): boolean {
  const runs = text.match(UNSPACED_RUN) ?? [];
  const meanLength = runs.reduce((sum, run) => sum + run.length, 0) / runs.length;
  if (runs.filter((run) => NOT_BURMESE.test(run)).length > 0.2 * runs.length && !isZawgyi(text))
    return meanLength <= 16;
  // A few words of such a script inside another language's text say nothing.
  if (runs.length < MIN_RUNS || runs.length * meanLength < 0.3 * text.length) return false;
  return meanLength <= (/\p{sc=Han}/u.test(runs.slice(0, MIN_RUNS).join('')) ? 2.2 : 6);
}

/** Zawgyi is an old Burmese font encoding. It stores the vowel sign E before its consonant, which Unicode never does. */
export function isZawgyi(text: string): boolean {
  const all = text.match(/\u1031/g)?.length ?? 0;
  const misplaced =
    text.match(/(?<![\u103b-\u103f\u1000-\u1021\u104e\u1050-\u108e\ua9e0-\ua9ff\uaa60-\uaa7f])\u1031/g)?.length ?? 0;
  return misplaced >= 2 && misplaced > 0.2 * all;
}
