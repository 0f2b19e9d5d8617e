import type { Problem } from '../../problems/problem';
import type { Vocabulary } from '../collections/vocabulary';
import type { Dictionary } from '../corpus/dictionary';

export type Collection = 'wiki' | 'crawls';
export type Affix = 'prefix' | 'suffix';

type WordSignal = 'wiki-context' | 'wiki-topic' | 'crawls-context' | 'crawls-time';
export type SignalName = 'edit' | WordSignal | `${Affix}-${WordSignal}`;

/** The words of one language that take part, with a column for each statistic. An unknown value is 0. */
export interface WordTable {
  readonly vocabulary: Vocabulary;
  readonly count: Float64Array;
  readonly burstiness: Float64Array;
  readonly idf: Float64Array;
  /** The size of the language's text, which makes the two languages' counts comparable. */
  readonly totalCount: number;
}

/** The candidates of some foreign words. Those of `words[i]` are the rows from `start[i]` up to `start[i + 1]`. */
export interface SignalBlock {
  readonly words: Int32Array;
  readonly start: Uint32Array;
  readonly candidates: Int32Array;
  /** NaN where the signal has no score for the pair. */
  readonly scores: Partial<Record<SignalName, Float32Array>>;
  /** The sum over the signals of 1 / the candidate's rank in that signal's list. */
  readonly reciprocalRanks: Float32Array;
}

/** Gives the blocks for `words`, in their order. */
export type SignalSource = (words: Int32Array) => AsyncIterable<SignalBlock> | Iterable<SignalBlock>;

/** What is known of a language pair, whether it came from Babel's lists or from corpora. */
export interface Evidence {
  readonly foreign: WordTable;
  readonly english: WordTable;
  /** The foreign words that can be ranked. */
  readonly rankable: Int32Array;
  /** Those that the split may use, in the order that it deals them. */
  readonly measurable: Int32Array;
  /** Whether a word could get any word of `english` as a candidate, or only those listed for it. */
  readonly candidatePool: 'any' | 'listed';
  /** The foreign words of each of Babel's frequency bins. */
  readonly frequencyBins?: readonly ReadonlySet<string>[];
  readonly warnings: readonly Problem[];
  /** The signals as they are when only the translations in `seed` are known. */
  signals(seed: Dictionary): SignalSource;
}

/** Small enough that a block's columns stay in the cache, and large enough to be worth a message to a worker. */
const WORDS_IN_A_BLOCK = 64;

export function* inBlocks(words: Int32Array): Generator<Int32Array> {
  for (let first = 0; first < words.length; first += WORDS_IN_A_BLOCK) {
    yield words.slice(first, first + WORDS_IN_A_BLOCK);
  }
}
