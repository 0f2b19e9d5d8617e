import { toNormalForm } from '../../base/normal-form';

/** Signs and letters that people type for an apostrophe or a glottal stop. */
const APOSTROPHE_LIKE = /[’‘`´′ʼʻʹꞌ]/g;
const HAS_VARIANTS = /[’‘`´′ʼʻʹꞌيك]/;
/** In Pashto, the two forms of yeh are different letters at the end of a word. These letters show that a word is Pashto. */
const PASHTO = /[ټځڅډړږښګڼۍې]/;
const ALREADY_NORMAL = /^[a-z]*$/;
const TATWEEL = '\u0640';

/** The form in which corpora, dictionaries and look-ups are compared: `lowerCase`, with one spelling for each letter. */
export function normalizeWord(word: string): string {
  if (ALREADY_NORMAL.test(word)) return word;
  const lower = lowerCase(word);
  if (!HAS_VARIANTS.test(lower)) return lower;
  // Persian is often typed with the Arabic yeh and kaf.
  return lower
    .replace(APOSTROPHE_LIKE, "'")
    .replace(PASHTO.test(lower) ? /ي(?=.)/g : /ي/g, 'ی')
    .replaceAll('ك', 'ک');
}

/** The form in which a word is shown: lower case, with composed accents, and without Arabic's stretching sign. */
export function lowerCase(word: string): string {
  // Lower-casing Turkish İ would leave a stray combining dot.
  return toNormalForm(toNormalForm(word).replaceAll('İ', 'i').replaceAll(TATWEEL, '').toLowerCase());
}

/** Reads a capital `I` as Turkish and its relatives do. Apply it before `normalizeWord`. */
export function withDotlessI(word: string): string {
  return toNormalForm(word).replaceAll('I', 'ı');
}

/** Removes only Latin, Greek and Cyrillic accents. In other scripts, combining marks may be vowels. */
export function withoutAccents(word: string): string {
  return toNormalForm(word, 'NFD').replace(/[\u0300-\u036f]/g, '');
}
