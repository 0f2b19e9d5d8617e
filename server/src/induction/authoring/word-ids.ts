import { normalizeWord } from '../../inputs/words/normalize-word';
import type { WordTable } from '../signals/evidence';

/** The id of a word that user code names, or -1. Babel's lists keep their own spelling, so that is tried first. */
export function idOfWord({ vocabulary }: WordTable, word: string): number {
  const id = vocabulary.idOf(word);
  return id >= 0 ? id : vocabulary.idOf(normalizeWord(word));
}
