import { Vocabulary } from '../../base/collections/vocabulary';

/**
 * Words with the same first `prefix` and last `suffix` letters form one class. If neither is set, each word is its own
 * class.
 */
export interface Grouping {
  readonly prefix?: number;
  readonly suffix?: number;
}

export interface WordClasses {
  readonly count: number;
  /** The class of each word in the run's vocabulary. */
  readonly classOfWord: Int32Array;
  /** The class of each word of the corpus, or -1. Rare words add their counts to their class too. */
  readonly classOfCorpusWord: Int32Array;
}

export function groupWords(ranked: readonly string[], corpusWords: readonly string[], grouping: Grouping): WordClasses {
  const classes = new Vocabulary();
  const classOfWord = Int32Array.from(ranked, (word) => classes.add(classNameOf(word, grouping)));
  const classOfCorpusWord = Int32Array.from(corpusWords, (word) => classes.idOf(classNameOf(word, grouping)));
  return { count: classes.size, classOfWord, classOfCorpusWord };
}

const MIN_STEM_LENGTH = 3;
const MAX_INFLECTION_LENGTH = 4;

/**
 * Groups words by the ending that they add to another of the words, as `opened` adds `ed` to `open`. Words that extend
 * no other word form class 0.
 */
export function groupByInflection(words: readonly string[]): Pick<WordClasses, 'count' | 'classOfWord'> {
  const all = new Set(words);
  const endings = new Vocabulary(['']);
  const classOfWord = Int32Array.from(words, (word) => {
    for (let cut = word.length - 1; cut >= Math.max(MIN_STEM_LENGTH, word.length - MAX_INFLECTION_LENGTH); cut--)
      if (all.has(word.slice(0, cut))) return endings.add(word.slice(cut));
    return 0;
  });
  return { count: endings.size, classOfWord };
}

function classNameOf(word: string, { prefix = 0, suffix = 0 }: Grouping): string {
  if (prefix + suffix === 0) return word;
  if (!/[\ud800-\udfff]/.test(word)) return word.slice(0, prefix) + (suffix > 0 ? word.slice(-suffix) : '');
  const letters = [...word];
  return [...letters.slice(0, prefix), ...(suffix > 0 ? letters.slice(-suffix) : [])].join('');
}

/** The ending for a feature's name, such as `-prefix5`. Empty for whole words. */
export function labelOf({ prefix = 0, suffix = 0 }: Grouping): string {
  return (prefix > 0 ? `-prefix${prefix}` : '') + (suffix > 0 ? `-suffix${suffix}` : '');
}

/** The last phrase in the explanation of a column that is computed over word classes. */
export function describeGrouping(affix: string): string {
  return `taking words that ${affix === 'prefix' ? 'start' : 'end'} alike together`;
}
