import path from 'node:path';
import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import { countItems, type OnProgress } from '../../base/progress';
import { Dictionary } from '../../inputs/dictionary/dictionary';
import { correctRanks } from '../../learning/evaluation/metrics';
import { writeModelFiles } from '../../learning/model-file';
import { scoreBlocks } from '../../learning/score-task';
import type { Calibration } from '../../protocol/calibration';
import type { RunSummary } from '../../protocol/run';
import { modelFileName } from '../../results/runs/rankings/explaining-model';
import {
  describeQuotedWords,
  type RankComparison,
  writeLexiconTable,
} from '../../results/runs/rankings/ranking-reports';
import { writeRankings } from '../../results/runs/rankings/rankings-file';
import { dictionaryPlaceOf } from '../../settings/train-settings';
import { allRows, prepareRows, type RowMaker } from '../features/feature-rows';
import { dictionaryMatrix } from '../features/labels';
import { sampleTraining } from '../features/training-sample';
import type { Evidence } from '../signals/evidence';
import type { BestRows } from './best-rows';
import { fitModel, type FittedModel } from './fit-model';
import { measureCoverage } from './measure-coverage';
import { learnableWords } from './open-language';
import { RankingsBuilder } from './rankings-builder';
import { rejectionMatrix, withoutRejected } from './reviewed-words';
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

export interface LexiconInputs {
  readonly calibration?: Calibration;
  readonly prepared?: Promise<RowMaker>;
  readonly bestRows?: BestRows;
  /** Every pair of the dictionary, also with a gloss of several words, except the accepted ones. */
  readonly unreviewed: Dictionary;
}

/** Refits on the whole dictionary and the review, and ranks every word that can be ranked. Rejected pairs are left out. */
export async function induceLexicon(
  evidence: Evidence,
  run: RunContext,
  { calibration, prepared, bestRows, unreviewed }: LexiconInputs,
  begin: (stage: InducingStage) => OnProgress,
): Promise<Pick<RunSummary, 'lexicon' | 'coverage'>> {
  const { dictionary, review, staging } = run;
  const { rankable } = evidence;
  const context = featureContext(run, evidence, dictionary, begin('Computing signals from the whole dictionary'));
  const maker = await (prepared ?? prepareLexiconRows(evidence, run, context.onProgress));
  const rejected = rejectionMatrix(review, evidence);
  const model = await (bestRows?.model() ?? learnLexiconModel(evidence, run, maker, begin));
  await writeModelFiles(path.join(staging, modelFileName('lexicon')), model);

  const onRanked = countItems(rankable.length, begin('Ranking every word'));
  const builder = new RankingsBuilder(staging, 'lexicon', model, maker.meanings);
  const results: RankComparison[] = [];
  const blocks = bestRows?.of(maker, rankable) ?? allRows(maker, rankable, rejected);
  for await (const [sets, scores] of scoreBlocks(blocks, model, run.host.workers)) {
    builder.add(sets, scores);
    correctRanks(sets, scores).forEach((rank, i) => {
      // No rank can be given to a word whose glosses all have several words.
      results.push({
        word: sets.words[i],
        rank: dictionary.has(sets.words[i]) || !unreviewed.has(sets.words[i]) ? rank : NaN,
        baselineRank: NaN,
      });
    });
    onRanked(sets.words.length);
  }
  const allGlosses = withoutRejected(dictionary.with([...run.phrases, ...review.acceptedPairs()]), review);
  const lexicon = await builder.build(results, allGlosses);
  const phrases = evidence.parallel && (await phrasesOf(lexicon, evidence.parallel, evidence, review));
  await writeRankings(staging, 'lexicon', { ...lexicon, phrases, calibration });
  if (evidence.parallel) await writeConcordance(staging, evidence.parallel, evidence);
  writeLexiconTable(path.join(staging, 'lexicon.tsv'), lexicon);
  const quotedWords = describeQuotedWords(lexicon);
  if (quotedWords !== undefined) run.warn('quote-in-lexicon', quotedWords);
  return {
    lexicon: {
      words: rankable.length,
      notInDictionary: lexicon.translations.filter(({ length }) => length === 0).length,
    },
    coverage: measureCoverage(evidence, lexicon, unreviewed, run),
  };
}

/** Fits the model on the whole dictionary and the review. */
export async function learnLexiconModel(
  evidence: Evidence,
  run: RunContext,
  maker: RowMaker,
  begin: (stage: InducingStage) => OnProgress,
): Promise<FittedModel> {
  const context = featureContext(run, evidence, run.dictionary, () => undefined);
  const rejected = rejectionMatrix(run.review, evidence);
  const training = await sampleTraining(
    maker,
    trainingWords(evidence, run, rejected),
    { ...context, rejected, allowsPartialLabels: run.recipe.model.isListwise },
    begin('Scoring the whole dictionary'),
  );
  return fitModel(training, dictionaryPlaceOf(run.settings), run, begin('Learning again'));
}

/** The words whose translations are known, and those that have a rejected candidate. */
function trainingWords(evidence: Evidence, { dictionary, settings }: RunContext, rejected: SparseMatrix): Int32Array {
  const learnable = new Set(learnableWords(evidence.rankable, evidence, dictionary, settings.config.minfreq));
  return evidence.rankable.filter((word) => learnable.has(word) || rejected.start[word] < rejected.start[word + 1]);
}
