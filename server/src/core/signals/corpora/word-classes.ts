import { indicator, transpose, type SparseMatrix } from '../../collections/sparse-matrix';
import { Vocabulary } from '../../collections/vocabulary';
import type { Affix } from '../evidence';

const AFFIX_LENGTH = 5;

const classNames = {
  word: (word: string): string => word,
  prefix: (word: string): string => [...word].slice(0, AFFIX_LENGTH).join(''),
  suffix: (word: string): string => [...word].slice(-AFFIX_LENGTH).join(''),
};

export interface WordClasses {
  /** The class of each word that takes part in the run. */
  readonly classOfWord: Int32Array;
  /** Class by corpus word: times a corpus's counts, it sums them over each class. Rare words add to theirs too. */
  readonly members: SparseMatrix;
}

/** Groups words that share their first or last five letters; with no affix, each word stands alone. */
export function groupWords(ranked: readonly string[], corpusWords: readonly string[], affix?: Affix): WordClasses {
  const nameOf = classNames[affix ?? 'word'];
  const classes = new Vocabulary();
  const classOfWord = Int32Array.from(ranked, (word) => classes.add(nameOf(word)));
  const classOfCorpusWord = corpusWords.map((word) => classes.idOf(nameOf(word)));
  return { classOfWord, members: transpose(indicator(classOfCorpusWord, classes.size)) };
}
