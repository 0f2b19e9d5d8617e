import { Growable } from '../../base/collections/growable';
import { gather, indicesWhere, topIndices } from '../../base/collections/ordering';
import { Random } from '../../base/collections/random';
import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import { countItems, type OnProgress } from '../../base/progress';
import { inlineWorkers, mapInOrder, type Task, type Workers } from '../../base/threads/task';
import type { WordSets } from '../../inputs/vowpal-wabbit/data-files';
import type { DenseFeatures } from '../../learning/data/feature-matrix';
import type { Pairs } from '../similarity/pairs';
import type { RankedLists } from '../similarity/ranked-lists';
import { areShared, summedReciprocalRanks } from '../similarity/scatter-lists';
import { type FeatureRows, type RowMaker, splitIntoBlocks } from './feature-rows';
import { lossOf } from './labels';

/**
 * The total number of wrong candidates to sample. A small dictionary stays below it and uses all of them. More would
 * only cost time.
 */
const WRONG_ROWS = 200_000;
const MIN_WRONG_ROWS_PER_WORD = 30;
const HARD_NEGATIVE_SHARE = 0.5;

export interface TrainingSample extends WordSets<DenseFeatures> {
  /** The words that were left out because none of their candidates is correct. */
  readonly unreached: readonly string[];
}

export interface SamplingOptions {
  readonly randomSeed: number;
  readonly wrongRows?: number;
  readonly workers?: Workers;
  /** Foreign word by English word: the pairs that a person has rejected. They are always among the wrong rows. */
  readonly rejected?: SparseMatrix;
  /**
   * Keeps a word that has a rejected candidate and no correct one, with all its other candidates labelled correct. To a
   * listwise loss that means "one of these is right". Any other loss would learn that they all are.
   */
  readonly allowsPartialLabels?: boolean;
}

/**
 * Samples the training rows: each word's correct candidates, its highest-ranked wrong ones (hard negatives), and a
 * random sample of the rest. A word with no correct candidate is left out, because its best "wrong" ones are often
 * right.
 */
export async function sampleTraining(
  maker: RowMaker,
  words: Int32Array,
  { randomSeed, wrongRows: allWrongRows = WRONG_ROWS, rejected, allowsPartialLabels, workers }: SamplingOptions,
  onProgress: OnProgress,
): Promise<TrainingSample> {
  const lists = await maker.listsFor(words);
  const wrongRows = Math.max(MIN_WRONG_ROWS_PER_WORD, Math.round(allWrongRows / words.length));
  const options = { randomSeed, wrongRows, rejected, allowsPartialLabels };
  const samplers = workers && areShared(lists) ? workers : inlineWorkers;
  const sample = (pairs: Pairs): Promise<Pairs> =>
    samplers.run(sampleCandidatesTask, { pairs, loss: lossOf(pairs, maker.correct), lists, ...options });
  const blocks: Pairs[] = [];
  for await (const block of mapInOrder(splitIntoBlocks(lists, words), samplers.threads, sample)) blocks.push(block);

  const rowCount = blocks.reduce((sum, { candidates }) => sum + candidates.length, 0);
  const onRows = countItems(rowCount, onProgress);
  const [reached, unreached]: string[][] = [[], []];
  const start = [0];
  const candidates = new Int32Array(rowCount);
  // The models of an ensemble learn on several threads, which then need no copies.
  const [loss, ...columns] = Array.from(
    { length: 1 + maker.names.length },
    () => new Float32Array(new SharedArrayBuffer(4 * rowCount)),
  );
  let english: readonly string[] = [];
  for await (const rows of maker.rowsOf(blocks)) {
    const first = start[start.length - 1];
    rows.words.forEach((word, set) => {
      if (rows.start[set + 1] === rows.start[set]) return void unreached.push(word);
      reached.push(word);
      start.push(first + rows.start[set + 1]);
    });
    candidates.set(rows.candidates, first);
    loss.set(rejected?.column.length ? withPartialLabels(rows, rejected) : rows.loss, first);
    rows.features.columns.forEach((column, feature) => columns[feature].set(column, first));
    english = rows.english;
    onRows(rows.loss.length);
  }
  const features = { names: maker.names, columns };
  return { words: reached, unreached, english, start: Uint32Array.from(start), candidates, loss, features };
}

interface SamplingJob extends Omit<SamplingOptions, 'workers'> {
  readonly pairs: Pairs;
  readonly loss: Float32Array;
  readonly lists: RankedLists[];
  readonly wrongRows: number;
}

export const sampleCandidatesTask: Task<SamplingJob, Pairs> = { name: 'sampleCandidates', run: sampleCandidates };

/** Returns no candidates for a word that has nothing to teach. */
function sampleCandidates(job: SamplingJob): Pairs {
  const { pairs, loss, lists, randomSeed, wrongRows, rejected, allowsPartialLabels } = job;
  const rankScores = summedReciprocalRanks(
    lists.map((list) => [list]),
    pairs,
  );
  const isNotRejected = rejected && lossOf(pairs, rejected);
  const start = new Uint32Array(pairs.start.length);
  const kept = new Growable(Int32Array);
  pairs.words.forEach((word, set) => {
    const [first, end] = [pairs.start[set], pairs.start[set + 1]];
    const correct = indicesWhere(loss.subarray(first, end), 0);
    const labelled = [...correct, ...(isNotRejected ? indicesWhere(isNotRejected.subarray(first, end), 0) : [])];
    if (correct.length > 0 || (allowsPartialLabels && labelled.length > 0 && labelled.length < end - first)) {
      const wordScores = rankScores.subarray(first, end);
      for (const index of labelled) wordScores[index] = Infinity;
      const chosen = topIndices(wordScores, labelled.length + Math.round(HARD_NEGATIVE_SHARE * wrongRows));
      const isTaken = new Float32Array(wordScores.length);
      for (const index of chosen) isTaken[index] = 1;
      const others = indicesWhere(isTaken, 0);
      const drawn = new Random(randomSeed, word + 1).draw(others, labelled.length + wrongRows - chosen.length);
      for (const indices of [chosen, drawn]) kept.append(gather(pairs.candidates.subarray(first), indices));
    }
    start[set + 1] = kept.length;
  });
  return { words: pairs.words, start, candidates: kept.toArray() };
}

/** The rows' losses. For a word with no correct candidate, only the rejected ones are wrong. */
function withPartialLabels({ wordIds, start, candidates, loss }: FeatureRows, rejected: SparseMatrix): Float32Array {
  const isNotRejected = lossOf({ words: wordIds, start, candidates }, rejected);
  const result = loss.slice();
  wordIds.forEach((_, set) => {
    if (loss.subarray(start[set], start[set + 1]).includes(0)) return;
    for (let row = start[set]; row < start[set + 1]; row++) result[row] = 1 - isNotRejected[row];
  });
  return result;
}
