import path from 'node:path';
import { localName } from '../../base/files/windows-names';
import { countItems, type OnProgress } from '../../base/progress';
import { TaskQueue } from '../../base/threads/task-queue';
import type { Dictionary } from '../../inputs/dictionary/dictionary';
import { appendRowsTask, rowsToAppend } from '../../inputs/vowpal-wabbit/data-files';
import { writeModelFiles } from '../../learning/model-file';
import type { RunSummary } from '../../protocol/run';
import { writeUnreachedWords } from '../../results/runs/rankings/ranking-reports';
import { dictionaryPlaceOf } from '../../settings/train-settings';
import { allRows, type FeatureRows, prepareRows } from '../features/feature-rows';
import { dictionaryMatrix } from '../features/labels';
import { sampleTraining } from '../features/training-sample';
import type { Evidence } from '../signals/evidence';
import { baselineRankings } from './baseline';
import type { BaselineRanking } from './baseline-ranking';
import { fitModel } from './fit-model';
import { measureBins } from './measure-bins';
import { measureCalibration } from './measure-calibration';
import { measureImportance } from './measure-importance';
import { measureThird, type ScoredSets, summarize } from './measurement';
import { featureContext, type RunContext } from './run-context';
import type { HeldOut, Split } from './split';
import { warnIfBelowBaseline } from './weak-model';

export interface Measurement extends Pick<
  RunSummary,
  'test' | 'blind' | 'frequencyBins' | 'featureImportance' | 'trainingCurves' | 'calibration'
> {
  readonly featureNames: readonly string[];
}

export type MeasuringStage = 'Computing signals' | 'Scoring the training words' | 'Learning' | 'Measuring';

/**
 * Trains on the training third and ranks the other two. Their translations are hidden from all signals and features.
 */
export async function measureHeldOut(
  evidence: Evidence,
  split: Split & { readonly seed: Dictionary },
  run: RunContext,
  begin: (stage: MeasuringStage) => OnProgress,
  onRows?: (rows: FeatureRows) => Promise<void>,
): Promise<Measurement> {
  const { settings, dictionary, staging } = run;
  const { config } = settings;
  const context = featureContext(run, evidence, split.seed, begin('Computing signals'));
  const correct = dictionaryMatrix(dictionary, evidence);
  const maker = await prepareRows(run.recipe.features, context, correct);
  const training = await sampleTraining(maker, split.train, context, begin('Scoring the training words'));
  const dataFiles = config.writeData ? new TaskQueue(run.host.workers, appendRowsTask) : undefined;
  await dataFiles?.add(rowsToAppend(path.join(staging, 'train.data'), training));

  // The baseline keeps the other threads busy while the model learns.
  const [model, testBaseline, blindBaseline] = await Promise.all([
    config.doClassification ? fitModel(training, dictionaryPlaceOf(settings), run, begin('Learning')) : undefined,
    baselineRankings(split.test, context, correct),
    baselineRankings(split.blind, context, correct),
  ]);
  if (model) await writeModelFiles(path.join(staging, 'train.model'), model);

  const onRanked = countItems(split.test.length + split.blind.length, begin('Measuring'));
  async function* score(third: HeldOut, remaining: BaselineRanking[]): AsyncGenerator<ScoredSets> {
    for await (const sets of allRows(maker, split[third])) {
      await dataFiles?.add(rowsToAppend(path.join(staging, `${third}.data`), sets));
      await onRows?.(sets);
      const isReachable = (word: number, set: number): boolean =>
        evidence.corpora.length > 0
          ? correct.start[word + 1] > correct.start[word]
          : sets.loss.subarray(sets.start[set], sets.start[set + 1]).includes(0);
      const reachable = Array.from(sets.wordIds, isReachable);
      const baseline = remaining.splice(0, reachable.length);
      yield { sets, scores: model?.score(sets), reachable, baseline, baselineRanks: baseline.map(({ rank }) => rank) };
      onRanked(reachable.length);
    }
  }
  const test = await measureThird('test', score('test', testBaseline), run, model, maker.meanings);
  const blind = await measureThird('blind', score('blind', blindBaseline), run, model, maker.meanings);
  await dataFiles?.finish();

  const missed = [...test, ...blind].filter(({ hasCorrectCandidate }) => !hasCorrectCandidate).map(({ word }) => word);
  writeUnreachedWords(
    path.join(staging, localName(`${settings.language}.NoEnRanked`)),
    [...training.unreached, ...missed],
    dictionary,
  );
  warnIfBelowBaseline(summarize(test), model, run);
  return {
    test: summarize(test),
    blind: summarize(blind),
    frequencyBins: evidence.frequencyBins && (await measureBins(evidence.frequencyBins, test, staging)),
    featureImportance: await measureImportance(run),
    trainingCurves: model?.curves,
    calibration: model && (await measureCalibration(evidence, run)),
    featureNames: maker.names,
  };
}
