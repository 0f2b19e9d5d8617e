import { Random } from '../../../../base/collections/random';
import {
  bestOfRows,
  indicator,
  multiply,
  type SparseMatrix,
  stackRows,
  transpose,
} from '../../../../base/collections/sparse-matrix';
import { countItems, partOf } from '../../../../base/progress';
import { mapSides } from '../../../../inputs/words/sides';
import { inMemory } from '../../../../learning/data/dataset';
import { requireFinite } from '../../../../learning/models/finite-scores';
import { LinearModel } from '../../../../learning/models/linear/linear-model';
import type { Model } from '../../../../learning/models/model';
import type { CorpusCounts } from '../../../../inputs/counts/corpus-counts';
import type { Feature, FeatureContext } from '../../feature';
import { allRows, prepareRows } from '../../feature-rows';
import { dictionaryMatrix } from '../../labels';
import { sampleTraining } from '../../training-sample';
import { knownPairs } from '../dictionary/known-pairs';

/** Enough for a model with a few dozen weights. */
const MAX_TRAINING_WORDS = 1500;
const WRONG_ROWS = 40_000;

export interface DraftSettings {
  readonly draftFeatures: Feature;
  readonly draftModel: Model;
  readonly shortlist: number;
}

export const defaultDraft = { draftModel: new LinearModel({ loss: 'listwise', l1: 0, l2: 0.0005 }), shortlist: 60 };

/**
 * Trains a quick model on the seed dictionary. Returns its scores for each word's best candidates, as a matrix of
 * foreign words by English words, or undefined if the seed provides no training examples.
 */
export async function draftLexicon(
  settings: DraftSettings,
  context: FeatureContext,
): Promise<SparseMatrix | undefined> {
  const { evidence, seed, randomSeed, onProgress } = context;
  const { rankable, foreign, english } = evidence;
  const correct = dictionaryMatrix(seed, evidence);
  const maker = await prepareRows(
    settings.draftFeatures,
    { ...context, isDraft: true, onProgress: partOf(onProgress, 0, 0.4) },
    correct,
  );
  const seeded = rankable.filter((word) => correct.start[word + 1] > correct.start[word]);
  const words = new Random(randomSeed).draw(seeded, MAX_TRAINING_WORDS).sort();
  const training = await sampleTraining(
    maker,
    words,
    { randomSeed, wrongRows: WRONG_ROWS },
    partOf(onProgress, 0.4, 0.5),
  );
  if (training.words.length === 0) return undefined;
  const model = await settings.draftModel.train(inMemory(training), {
    ...context,
    seed: randomSeed,
    onProgress: partOf(onProgress, 0.5, 0.6),
  });

  const onRanked = countItems(rankable.length, partOf(onProgress, 0.6, 1));
  const blocks: SparseMatrix[] = [];
  const columnCount = english.vocabulary.size;
  for await (const rows of allRows(maker, rankable)) {
    const value = requireFinite(model.score(rows));
    blocks.push(bestOfRows({ columnCount, start: rows.start, column: rows.candidates, value }, settings.shortlist));
    onRanked(rows.words.length);
  }
  return multiply(transpose(indicator(rankable, foreign.vocabulary.size)), stackRows(blocks, columnCount));
}

/** Everything besides the settings that a draft from corpora and word vectors depends on. */
export function draftInputs(context: FeatureContext): unknown {
  const { evidence, randomSeed } = context;
  const { words, ofSeed } = knownPairs(context);
  const translations = ({ words }: CorpusCounts): string =>
    JSON.stringify(words.map((word) => context.seed.translationsOf(word)));
  return [
    randomSeed,
    evidence.rankable,
    evidence.vectors,
    mapSides(evidence, ({ count, totalCount }, side) => [JSON.stringify(words[side]), count, totalCount]),
    ofSeed,
    evidence.corpora.map(({ collection, counts, documentSignal }) => [
      collection,
      documentSignal.projection,
      translations(counts.foreign),
      mapSides(counts, ({ words, byDocument, neighbours }) => [JSON.stringify(words), byDocument, neighbours]),
    ]),
  ];
}
