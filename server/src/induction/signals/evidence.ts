import type { Vocabulary } from '../../base/collections/vocabulary';
import type { Problem } from '../../base/problem';
import type { Dictionary } from '../../inputs/dictionary/dictionary';
import type { DenseVectors } from '../../inputs/vectors/vectors-file';
import type { Sides } from '../../inputs/words/sides';
import type { Pairs } from '../similarity/pairs';
import type { ListSource } from '../similarity/ranked-lists';
import type { CorpusPair } from './corpus-pairs';
import type { ParallelText } from './parallel/parallel-text';

export type Affix = 'prefix' | 'suffix';

export const wordSignalNames = ['wiki-context', 'wiki-topic', 'crawls-context', 'crawls-time'] as const;
type WordSignal = (typeof wordSignalNames)[number];
export type SignalName = 'edit' | WordSignal | `${Affix}-${WordSignal}`;

/** The run's words for one language, with a column for each statistic. An unknown value is 0. */
export interface WordTable {
  readonly vocabulary: Vocabulary;
  /** Each word as the text spells it, which is how results show it. */
  readonly spellings: readonly string[];
  readonly count: Float64Array;
  readonly burstiness: Float64Array;
  readonly idf: Float64Array;
  /** The size of the language's text, which makes the two languages' counts comparable. */
  readonly totalCount: number;
}

/** One of the paper's signals. */
export interface Signal {
  /** Missing for Babel's `aggmrr`, which only proposes candidates. */
  readonly name?: SignalName;
  /** Whether the words in its lists become candidates. */
  readonly proposes: boolean;
  readonly lists: ListSource;
  /** Gives NaN for a pair that the signal has no score for. */
  score(pairs: Pairs): Promise<Float32Array>;
  /** Like `score`, with 0 for NaN. Set if that is faster than replacing them afterwards. */
  scoreOrZero?(pairs: Pairs): Promise<Float32Array>;
}

/** The words, statistics and signals of a language pair, from either Babel's lists or corpora. */
export interface Evidence extends Sides<WordTable> {
  /** The foreign words that can be ranked. */
  readonly rankable: Int32Array;
  /** The foreign words that the split may use, in the order that they are assigned to thirds. */
  readonly measurable: Int32Array;
  /** Empty with Babel's lists. With corpora, any English word could be any foreign word's candidate. */
  readonly corpora: readonly CorpusPair[];
  /** If there is no comparable text, `corpora` holds this too, with its segments as linked documents. */
  readonly parallel?: ParallelText;
  readonly frequencyBins?: readonly FrequencyBin[];
  /** The user's word vectors for the words of the two tables. */
  readonly vectors?: Sides<DenseVectors>;
  readonly warnings: readonly Problem[];
  /** The paper's signals, using only the translations in `seed`. Each is computed on first use. */
  signals(seed: Dictionary): readonly Signal[];
}

export function proposersAmong(signals: readonly Signal[]): ListSource[] {
  return signals.filter(({ proposes }) => proposes).map(({ lists }) => lists);
}

/** One of Babel's frequency bins. */
export interface FrequencyBin {
  readonly words: ReadonlySet<string>;
  /** The mean count of those words in the crawls. */
  readonly meanCount: number;
}
