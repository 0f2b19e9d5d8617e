import { collapseSpaces } from '../reading/spaces';

/** `;`, `,` and line breaks divide a gloss, but not inside a number or a note in brackets. */
const BETWEEN_GLOSSES = /(?:;|(?<!\d),|,(?!\d))(?![^()[\]]{0,100}[)\]])|\n/;
/** The numbers in `1. water 2) juice`. */
const SENSE_NUMBER = /(?<=^|[\s;,])\(?\d{1,2}[.)] +/g;
const NOTE = /\([^()]*\)|\[[^[\]]*\]/g;
/** Not `trim`, which would also cut no-break and thin spaces. Those can be part of a word. */
const AROUND_A_GLOSS = /^[ .,?]+|(?<![ .,?])[ .,?]+$/g;
/** Tibetan words are listed with the sign that ends a syllable or a clause. */
const AROUND_A_HEADWORD = /^[ .,]+|(?<![ .,་།])[ .,་།]+$/g;
const PARTICLE = /^(?:to|an?|the) (?=\S)/i;
/** Most glosses and headwords are one word that none of the patterns above would change. */
const PLAIN_WORD = /^[^ \t\r\n.,;?([་།]+$/;

/** The parts of a gloss such as `net, network; grid`, as they are written. */
export function splitGloss(gloss: string): string[] {
  if (PLAIN_WORD.test(gloss)) return [gloss];
  const unnumbered = /^ *\(?1[.)] /.test(gloss) ? gloss.replace(SENSE_NUMBER, '\n') : gloss;
  return unnumbered.split(BETWEEN_GLOSSES).map(trimGloss).filter(Boolean);
}

/** `to eat`, `a dog` and `house (building)` give `eat`, `dog` and `house`. A part that is only a note gives ''. */
export function bareGloss(part: string, isEnglish: boolean): string {
  if (!/[ ([]/.test(part)) return part;
  const bare = trimGloss(withoutNotes(part));
  return isEnglish ? bare.replace(PARTICLE, '') : bare;
}

/** `letters` are the signs that count as letters. A `?` at either end is dropped unless it is one of them. */
export function bareHeadword(headword: string, letters: string): string {
  if (PLAIN_WORD.test(headword)) return headword;
  const bare = withoutNotes(headword).replace(AROUND_A_HEADWORD, '');
  return letters.includes('?') ? bare : trimGloss(bare);
}

function withoutNotes(text: string): string {
  return /[([]/.test(text) ? collapseSpaces(text.replace(NOTE, '').replace(NOTE, '')) : text;
}

function trimGloss(text: string): string {
  return collapseSpaces(text).replace(AROUND_A_GLOSS, '');
}
