import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import { mapInOrder } from '../../base/threads/task';
import type { WordSets } from '../../inputs/vowpal-wabbit/data-files';
import type { DenseFeatures } from '../../learning/data/feature-matrix';
import { proposersAmong } from '../signals/evidence';
import type { Pairs } from '../similarity/pairs';
import { type ListSource, type RankedLists, unionOfLists } from '../similarity/ranked-lists';
import type { Feature, FeatureContext } from './feature';
import { lossOf, withoutPairs } from './labels';

/** Small enough to limit memory use, and large enough to justify the cost of a message to a worker. */
const ROWS_PER_BLOCK = 40_000;
const WORDS_IN_FIRST_BLOCK = 16;

export interface FeatureRows extends WordSets<DenseFeatures> {
  readonly wordIds: Int32Array;
}

/** Computes feature rows from a prepared feature. */
export interface RowMaker {
  readonly names: readonly string[];
  /** Each column of a user's feature that has a meaning, with that meaning. */
  readonly meanings: readonly (readonly [name: string, meaning: string])[];
  /** The number of columns of each feature, in order. */
  readonly widths: readonly number[];
  readonly correct: SparseMatrix;
  /** The lists that the candidates of `words` come from. */
  listsFor(words: Int32Array): Promise<RankedLists[]>;
  /** Yields the rows of each block, in order. */
  rowsOf(blocks: Iterable<Pairs>): AsyncIterable<FeatureRows>;
}

/** The features see only the context's seed; `correct` gives the labels. */
export async function prepareRows(feature: Feature, context: FeatureContext, correct: SparseMatrix): Promise<RowMaker> {
  const { evidence, seed, workers } = context;
  const prepared = await feature.prepare(context);
  const { names, meanings = [], widths = [names.length], proposers: own = [], extraProposers = [] } = prepared;
  const replacesDefaults = own.some((proposer) => !extraProposers.includes(proposer));
  const proposers = replacesDefaults ? own : [...proposersAmong(evidence.signals(seed)), ...own];
  const makeRows = async (pairs: Pairs): Promise<FeatureRows> => ({
    wordIds: pairs.words,
    words: Array.from(pairs.words, (word) => evidence.foreign.spellings[word]),
    counts: Float64Array.from(pairs.words, (word) => evidence.foreign.count[word]),
    english: evidence.english.spellings,
    start: pairs.start,
    candidates: pairs.candidates,
    loss: lossOf(pairs, correct),
    features: { names, columns: await prepared.columns(pairs) },
  });
  return {
    names,
    meanings: meanings.flatMap((meaning, column) => (meaning === undefined ? [] : [[names[column], meaning] as const])),
    widths,
    correct,
    listsFor: (words) => collectLists(proposers, words),
    rowsOf: (blocks) => mapInOrder(blocks, workers.threads, makeRows),
  };
}

export async function collectLists(sources: readonly ListSource[], words: Int32Array): Promise<RankedLists[]> {
  return (await Promise.all(sources.map((listsOf) => listsOf(words)))).flat();
}

/** The words with all their candidates, a block at a time. */
export function* splitIntoBlocks(lists: readonly RankedLists[], words: Int32Array): Generator<Pairs> {
  for (let first = 0, count = WORDS_IN_FIRST_BLOCK; first < words.length;) {
    const pairs = unionOfLists(lists, words.slice(first, first + count));
    first += count;
    count = Math.min(4 * count, Math.ceil((count * ROWS_PER_BLOCK) / (pairs.candidates.length + 1)));
    yield pairs;
  }
}

/** Every candidate's row for each of `words`, except for the `excluded` pairs. */
export async function* allRows(
  maker: RowMaker,
  words: Int32Array,
  excluded?: SparseMatrix,
): AsyncGenerator<FeatureRows> {
  const lists = await maker.listsFor(words);
  function* blocks(): Generator<Pairs> {
    for (const pairs of splitIntoBlocks(lists, words))
      yield excluded?.column.length ? withoutPairs(pairs, excluded) : pairs;
  }
  yield* maker.rowsOf(blocks());
}
