import { Growable } from '../../base/collections/growable';
import { gather, indicesWhere, topIndices } from '../../base/collections/ordering';
import { Random } from '../../base/collections/random';
import { countItems, type OnProgress } from '../../base/progress';
import type { WordSets } from '../../inputs/vowpal-wabbit/data-files';
import type { DenseFeatures } from '../../learning/data/feature-matrix';
import type { Pairs } from '../similarity/pairs';
import { summedReciprocalRanks, type RankedLists } from '../similarity/ranked-lists';
import { splitIntoBlocks, type RowMaker } from './feature-rows';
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

/**
 * Samples the training rows: each word's correct candidates, its highest-ranked wrong ones (hard negatives), and a
 * random sample of the rest. A word with no correct candidate is left out, because its best "wrong" ones are often
 * right.
 */
export async function sampleTraining(
  maker: RowMaker,
  words: Int32Array,
  { randomSeed, wrongRows: allWrongRows = WRONG_ROWS }: { randomSeed: number; wrongRows?: number },
  onProgress: OnProgress,
): Promise<TrainingSample> {
  const lists = await maker.listsFor(words);
  const wrongRows = Math.max(MIN_WRONG_ROWS_PER_WORD, Math.round(allWrongRows / words.length));
  const blocks = Array.from(splitIntoBlocks(lists, words), (pairs) =>
    sampleCandidates(pairs, lossOf(pairs, maker.correct), lists, wrongRows, randomSeed),
  );

  const rowCount = blocks.reduce((sum, { candidates }) => sum + candidates.length, 0);
  const onRows = countItems(rowCount, onProgress);
  const [reached, unreached]: string[][] = [[], []];
  const start = [0];
  const candidates = new Int32Array(rowCount);
  const [loss, ...columns] = Array.from({ length: 1 + maker.names.length }, () => new Float32Array(rowCount));
  let english: readonly string[] = [];
  for await (const rows of maker.rowsOf(blocks)) {
    const first = start[start.length - 1];
    rows.words.forEach((word, set) => {
      if (rows.start[set + 1] === rows.start[set]) return void unreached.push(word);
      reached.push(word);
      start.push(first + rows.start[set + 1]);
    });
    candidates.set(rows.candidates, first);
    loss.set(rows.loss, first);
    rows.features.columns.forEach((column, feature) => columns[feature].set(column, first));
    english = rows.english;
    onRows(rows.loss.length);
  }
  const features = { names: maker.names, columns };
  return { words: reached, unreached, english, start: Uint32Array.from(start), candidates, loss, features };
}

/** Returns no candidates for a word that has no correct one. */
function sampleCandidates(
  pairs: Pairs,
  loss: Float32Array,
  lists: RankedLists[],
  wrongRows: number,
  seed: number,
): Pairs {
  const rankScores = summedReciprocalRanks(
    lists.map((list) => [list]),
    pairs,
  );
  const start = new Uint32Array(pairs.start.length);
  const kept = new Growable(Int32Array);
  pairs.words.forEach((word, set) => {
    const [first, end] = [pairs.start[set], pairs.start[set + 1]];
    const correct = indicesWhere(loss.subarray(first, end), 0);
    if (correct.length > 0) {
      const wordScores = rankScores.subarray(first, end);
      for (const index of correct) wordScores[index] = Infinity;
      const chosen = topIndices(wordScores, correct.length + Math.round(HARD_NEGATIVE_SHARE * wrongRows));
      const isTaken = new Float32Array(wordScores.length);
      for (const index of chosen) isTaken[index] = 1;
      const others = indicesWhere(isTaken, 0);
      const drawn = new Random(seed, word + 1).draw(others, correct.length + wrongRows - chosen.length);
      for (const indices of [chosen, drawn]) kept.append(gather(pairs.candidates.subarray(first), indices));
    }
    start[set + 1] = kept.length;
  });
  return { words: pairs.words, start, candidates: kept.toArray() };
}
