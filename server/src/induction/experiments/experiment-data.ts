import { InputError } from '../../base/input-error';
import { countItems, type OnProgress, partOf } from '../../base/progress';
import type { WordSets } from '../../inputs/vowpal-wabbit/data-files';
import type { CandidateSets } from '../../learning/data/candidate-sets';
import type { DenseFeatures } from '../../learning/data/feature-matrix';
import { correctRanks } from '../../learning/evaluation/metrics';
import { reportNonFiniteScores } from '../../learning/models/finite-scores';
import type { Model, TrainedModel } from '../../learning/models/model';
import { dictionaryPlaceOf } from '../../settings/train-settings';
import type { FeatureContext } from '../features/feature';
import { allRows, prepareRows } from '../features/feature-rows';
import { dictionaryMatrix } from '../features/labels';
import { sampleTraining } from '../features/training-sample';
import { fitModel } from '../training/fit-model';
import { openLanguage, type OpenLanguage } from '../training/open-language';
import { featureContext, type LanguageStart, type RunHost } from '../training/run-context';
import { type HeldOut, seedDictionary } from '../training/split';
import type { TrainingPlan } from '../training/training-plan';

/** A language that an experiment works on. */
export interface ExperimentLanguage {
  readonly plan: TrainingPlan;
  readonly host: RunHost;
}

export type RowBlock = CandidateSets<DenseFeatures>;

/** A run's training and held-out feature rows. They can be reused for any number of models. */
export interface ExperimentRows extends Record<HeldOut, readonly RowBlock[]> {
  readonly training: WordSets<DenseFeatures>;
  /** How many columns each feature has, in order. */
  readonly widths: readonly number[];
}

export interface ExperimentData extends OpenLanguage {
  readonly rows: ExperimentRows;
  readonly features: FeatureContext;
}

/** Prepares the data exactly as `train` does, so that an experiment's results match those of a run. */
export async function prepareExperimentData(start: LanguageStart, onProgress: OnProgress): Promise<ExperimentData> {
  const open = await openLanguage(start, partOf(onProgress, 0, 0.2));
  const { evidence, split, recipe } = open;
  if (split.test.length === 0) {
    const message =
      start.dictionary.size === 0
        ? 'An experiment measures accuracy on dictionary words, and there is no dictionary. Name one with dictfile.'
        : 'An experiment measures accuracy on dictionary words, and the text uses too few of their translations. Add entries for its frequent words.';
    throw InputError.at({ file: dictionaryPlaceOf(start.settings) }, 'too-few-words', message);
  }
  const seed = seedDictionary(start.dictionary, split, evidence);
  const features = featureContext(start, evidence, seed, partOf(onProgress, 0.2, 0.8));
  const maker = await reportScoreErrorsAtSpec(
    start,
    prepareRows(recipe.features, features, dictionaryMatrix(start.dictionary, evidence)),
  );
  const training = await sampleTraining(maker, split.train, features, partOf(onProgress, 0.8, 0.85));

  const onWords = countItems(split.test.length + split.blind.length, partOf(onProgress, 0.85, 1));
  const blocksOf = async (third: HeldOut): Promise<RowBlock[]> => {
    const blocks = [];
    for await (const rows of allRows(maker, split[third])) {
      blocks.push({ start: rows.start, loss: rows.loss, features: rows.features });
      onWords(rows.words.length);
    }
    return blocks;
  };
  const rows = { training, test: await blocksOf('test'), blind: await blocksOf('blind'), widths: maker.widths };
  return { ...open, rows, features };
}

export async function fit(
  start: LanguageStart,
  model: Model,
  training: WordSets,
  onProgress: OnProgress = () => undefined,
): Promise<TrainedModel> {
  return fitModel(training, dictionaryPlaceOf(start.settings), { ...start, recipe: { model } }, onProgress);
}

/** The rank of each word's best correct candidate. */
export function rankWords(start: LanguageStart, model: TrainedModel, blocks: readonly RowBlock[]): Promise<number[]> {
  const ranking = Promise.resolve().then(() => blocks.flatMap((block) => correctRanks(block, model.score(block))));
  return reportScoreErrorsAtSpec(start, ranking);
}

function reportScoreErrorsAtSpec<Result>({ settings }: LanguageStart, work: Promise<Result>): Promise<Result> {
  return reportNonFiniteScores(settings.config.spec ?? settings.configFile, work);
}
