import { existsSync } from 'node:fs';
import path from 'node:path';
import { InputError } from '../../base/input-error';
import { planStages } from '../../base/progress';
import { readDataFile, type WordSets } from '../../inputs/vowpal-wabbit/data-files';
import { checkAligned, readScores } from '../../inputs/vowpal-wabbit/data-index';
import { writeModelFiles } from '../../learning/model-file';
import { type RankComparison, readRankComparison } from '../../results/runs/rankings/ranking-reports';
import type { RunRecord } from '../../results/runs/records/run-record';
import { runFolderOf } from '../../settings/train-settings';
import { paperFeatureNames } from '../features/built-in/paper/paper-features';
import { readFrequencyBins } from '../signals/babel/list-evidence';
import { fitModel, type FittedModel } from './fit-model';
import { measureBins } from './measure-bins';
import { measureImportance } from './measure-importance';
import { measureThird, type ScoredSets, summarize, type WordResult } from './measurement';
import type { RunOutcome, RunStart } from './run-context';
import type { HeldOut } from './split';
import { warnIfBelowBaseline } from './weak-model';

/** Learns from the run folder's `.data` files or, with `doClassification=false`, evaluates its `test.scores`. */
export async function runFromDataFiles(start: RunStart, earlier: RunRecord | undefined): Promise<RunOutcome> {
  const run = { ...start, recipe: await start.parts.recipe() };
  const { settings } = run;
  const featureNames = earlier?.dataFeatures ?? paperFeatureNames;
  const begin = planStages(run.host, { 'Reading the .data files': 1, Learning: 1, Measuring: 2 });
  const inputs: string[] = [];
  const use = (name: string): string => {
    const file = path.join(runFolderOf(settings), name);
    if (!existsSync(file)) {
      throw InputError.at(
        { file },
        'no-data-file',
        'This file does not exist. Train once with readData=true and writeData=true.',
      );
    }
    inputs.push(file);
    return file;
  };

  let model: FittedModel | undefined;
  begin('Reading the .data files');
  if (settings.config.doClassification) {
    const file = use('train.data');
    model = await fitModel(await readDataFile(file, featureNames), file, run, begin('Learning'));
    await writeModelFiles(path.join(run.staging, 'train.model'), model);
  }

  if (earlier?.dataIsOlder) {
    const message =
      'The .data files are older than the last run, so their baseline is unknown. To update them, train with readData=true and writeData=true.';
    run.warn('older-data-files', message);
  }
  const measure = async (third: HeldOut): Promise<WordResult[]> => {
    const dataFile = use(`${third}.data`);
    const ranksFile = path.join(runFolderOf(settings), `${third}.rankcompare`);
    const stored = !earlier?.dataIsOlder && existsSync(ranksFile) ? await readRankComparison(ranksFile) : [];
    const rows = withStoredBaseline(await readDataFile(dataFile, featureNames), stored);
    if (stored.length > 0 && rows.baselineRanks.some(Number.isNaN))
      run.warn(
        'no-baseline',
        `There is no baseline: ${third}.rankcompare lacks the ranks of the words in ${third}.data.`,
      );
    let scores = model?.score(rows.sets);
    if (!model && third === 'test') {
      const file = use('test.scores');
      scores = await readScores(file);
      checkAligned({ file, rows: scores.length }, { file: dataFile, rows: rows.sets.loss.length });
    }
    return measureThird(third, [{ ...rows, scores }], run, model);
  };
  begin('Measuring');
  const test = await measure('test');
  warnIfBelowBaseline(summarize(test), model, run);
  // The original script never reads the blind rows, so its users may not have kept them.
  const hasBlindRows = existsSync(path.join(runFolderOf(settings), 'blind.data'));
  if (!hasBlindRows) run.warn('no-blind-data', 'There is no blind.data, so only the test words were measured.');
  const hasBins = settings.config.byfreq && settings.config.readData && settings.input === 'lists';
  const bins = hasBins ? await readFrequencyBins(settings, run.host.workers) : undefined;
  return {
    test: summarize(test),
    blind: summarize(hasBlindRows ? await measure('blind') : []),
    frequencyBins: bins && (await measureBins(bins, test, run.staging)),
    featureImportance: await measureImportance(run),
    trainingCurves: model?.curves,
    lexicon: null,
    inputs: await run.hashes.byPath(inputs),
    dataFeatures: earlier?.dataFeatures,
    dataIsOlder: earlier?.dataIsOlder,
  };
}

/** Adds what `.data` files lack: the baseline ranks, and the words without candidates, which count as misses. */
function withStoredBaseline(rows: WordSets, stored: RankComparison[]): ScoredSets {
  const baseline = new Map(stored.map(({ word, baselineRank }) => [word, baselineRank]));
  // Without its lists, the original script stores rank 0 for every word.
  const isTrusted =
    rows.words.every((word) => baseline.has(word)) && stored.every(({ baselineRank }) => baselineRank >= 1);
  const words = [...new Set([...rows.words, ...(isTrusted ? baseline.keys() : [])])];
  const start = new Uint32Array(words.length + 1).fill(rows.loss.length);
  start.set(rows.start);
  return {
    sets: { ...rows, words, start },
    reachable: words.map((_, set) => rows.loss.subarray(start[set], start[set + 1]).includes(0)),
    baselineRanks: words.map((word) => (isTrusted ? baseline.get(word) : undefined) ?? NaN),
  };
}
