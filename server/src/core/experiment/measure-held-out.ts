import path from 'node:path';
import type { RunSummary } from '../../messages/run';
import { correctRanks } from '../evaluation/metrics';
import type { OnProgress } from '../formats/byte-input';
import { DataFileWriter } from '../formats/data-files';
import { writeModelFiles } from '../formats/model-file';
import { writeUnreachedWords } from '../formats/ranking-reports';
import type { Evidence } from '../signals/evidence';
import { computeRows } from './computed-rows';
import { fitModel } from './fit-model';
import { measureThird, summarize, type ScoredSets } from './measurement';
import { countingUpTo, type RunContext } from './run-context';
import type { HeldOut, Split } from './split';
import { sampleTraining } from './training-sample';

export type Measurement = Pick<RunSummary, 'test' | 'blind' | 'frequencyBins'>;
export type MeasuringStage = 'Scoring the training words' | 'Learning' | 'Measuring';

/** Learns from the training third and ranks the other two, whose translations no signal or feature sees. */
export async function measureHeldOut(
  evidence: Evidence,
  split: Split,
  run: RunContext,
  begin: (stage: MeasuringStage) => OnProgress,
): Promise<Measurement> {
  const { settings, dictionary, staging } = run;
  const { config } = settings;
  const onSampled = begin('Scoring the training words');
  const withheld = [...split.test, ...split.blind, ...split.unused].map((id) => evidence.foreign.vocabulary.words[id]);
  const rowsOf = computeRows(evidence, dictionary.without(withheld), run);
  const { training, unreached } = await sampleTraining(rowsOf, split.train, run, onSampled);
  if (config.writeData) {
    const writer = new DataFileWriter(staging, 'train');
    writer.add(training);
    writer.close();
  }

  const model = config.doClassification ? await fitModel(training, config.dictfile, run, begin('Learning')) : undefined;
  if (model) await writeModelFiles(path.join(staging, 'train.model'), model);

  const onRanked = countingUpTo(split.test.length + split.blind.length, begin('Measuring'));
  async function* score(third: HeldOut): AsyncGenerator<ScoredSets> {
    const writer = config.writeData ? new DataFileWriter(staging, third) : undefined;
    try {
      for await (const sets of rowsOf(split[third])) {
        writer?.add(sets);
        const baselineRanks = correctRanks(sets, sets.baselineScores());
        yield { sets, scores: model?.score(sets), reachable: sets.reachable, baselineRanks };
        onRanked(sets.words.length);
      }
    } finally {
      writer?.close();
    }
  }
  const test = await measureThird('test', score('test'), run);
  const blind = await measureThird('blind', score('blind'), run);

  const missed = [...test, ...blind].filter(({ baselineRank }) => baselineRank === Infinity).map(({ word }) => word);
  writeUnreachedWords(path.join(staging, `${settings.language}.NoEnRanked`), [...unreached, ...missed], dictionary);
  return {
    test: summarize(test),
    blind: summarize(blind),
    frequencyBins: evidence.frequencyBins?.map((bin) => summarize(test.filter(({ word }) => bin.has(word)))),
  };
}
