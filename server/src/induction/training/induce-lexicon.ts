import path from 'node:path';
import { countItems, type OnProgress } from '../../base/progress';
import { correctRanks } from '../../learning/evaluation/metrics';
import { writeModelFiles } from '../../learning/model-file';
import { scoreBlocks } from '../../learning/score-task';
import type { Calibration } from '../../protocol/calibration';
import type { RunSummary } from '../../protocol/run';
import { modelFileName } from '../../results/runs/rankings/explaining-model';
import { type RankComparison, writeLexiconTable } from '../../results/runs/rankings/ranking-reports';
import { writeRankings } from '../../results/runs/rankings/rankings-file';
import { dictionaryPlaceOf } from '../../settings/train-settings';
import { allRows, prepareRows, type RowMaker } from '../features/feature-rows';
import { dictionaryMatrix } from '../features/labels';
import { sampleTraining } from '../features/training-sample';
import type { Evidence } from '../signals/evidence';
import { fitModel } from './fit-model';
import { learnableWords } from './open-language';
import { RankingsBuilder } from './rankings-builder';
import { featureContext, type RunContext } from './run-context';
import { phrasesOf, writeConcordance } from './write-concordance';

export type InducingStage =
  | 'Computing signals from the whole dictionary'
  | 'Scoring the whole dictionary'
  | 'Learning again'
  | 'Ranking every word';

/** Prepares the features with the whole dictionary as their seed. */
export function prepareLexiconRows(evidence: Evidence, run: RunContext, onProgress: OnProgress): Promise<RowMaker> {
  const context = featureContext(run, evidence, run.dictionary, onProgress);
  return prepareRows(run.recipe.features, context, dictionaryMatrix(run.dictionary, evidence));
}

/** Refits on the whole dictionary, and ranks every word that can be ranked. */
export async function induceLexicon(
  evidence: Evidence,
  run: RunContext,
  { calibration, prepared }: { calibration?: Calibration; prepared?: Promise<RowMaker> },
  begin: (stage: InducingStage) => OnProgress,
): Promise<RunSummary['lexicon']> {
  const { dictionary, staging, settings } = run;
  const { rankable, foreign } = evidence;
  const known = rankable.filter((word) => dictionary.has(foreign.vocabulary.words[word]));
  const context = featureContext(run, evidence, dictionary, begin('Computing signals from the whole dictionary'));
  const maker = await (prepared ?? prepareLexiconRows(evidence, run, context.onProgress));
  const training = await sampleTraining(
    maker,
    learnableWords(known, evidence, dictionary, settings.config.minfreq),
    context,
    begin('Scoring the whole dictionary'),
  );
  const model = await fitModel(training, dictionaryPlaceOf(settings), run, begin('Learning again'));
  await writeModelFiles(path.join(staging, modelFileName('lexicon')), model);

  const onRanked = countItems(rankable.length, begin('Ranking every word'));
  const builder = new RankingsBuilder(staging, 'lexicon', model);
  const results: RankComparison[] = [];
  for await (const [sets, scores] of scoreBlocks(allRows(maker, rankable), model, run.host.workers)) {
    builder.add(sets, scores);
    correctRanks(sets, scores).forEach((rank, i) => results.push({ word: sets.words[i], rank, baselineRank: NaN }));
    onRanked(sets.words.length);
  }
  const lexicon = await builder.build(results, dictionary);
  const phrases = evidence.parallel && (await phrasesOf(lexicon, rankable, evidence.parallel, evidence));
  await writeRankings(staging, 'lexicon', { ...lexicon, phrases, calibration });
  if (evidence.parallel) await writeConcordance(staging, evidence.parallel, evidence);
  writeLexiconTable(path.join(staging, 'lexicon.tsv'), lexicon);
  return { words: rankable.length, notInDictionary: rankable.length - known.length };
}
