import { toNormalForm } from '../../../base/normal-form';
import { collapseSpaces } from '../../../inputs/reading/spaces';
import type { ExportedDictionary, ExportedEntry } from './exported-dictionary';

/** Control characters, line separators, halves of surrogate pairs, and the two code points that XML forbids. */
const UNWRITABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Cs}\ufffe\uffff]/gu;

/** Puts every text on one line, in NFC, with only characters that all the formats hold. Drops blank words and glosses. */
export function cleanDictionary(dictionary: ExportedDictionary): ExportedDictionary {
  return { ...dictionary, entries: dictionary.entries.map(cleanEntry).filter(({ word }) => word !== '') };
}

function cleanEntry({ word, glosses, rejected, note, example, ...rest }: ExportedEntry): ExportedEntry {
  const text = cleanText(example?.text);
  return {
    ...rest,
    word: cleanText(word),
    glosses: cleanList(glosses),
    rejected: cleanList(rejected),
    note: cleanText(note),
    example: text
      ? { text, translation: cleanText(example?.translation), reference: cleanText(example?.reference) }
      : undefined,
  };
}

function cleanList(texts: readonly string[]): string[] {
  return [...new Set(texts.map(cleanText))].filter(Boolean);
}

function cleanText(text = ''): string {
  return toNormalForm(collapseSpaces(text.replace(UNWRITABLE, ' ')));
}
