import path from 'node:path';
import type { RunSummary } from '../../messages/run';
import { correctRanks } from '../evaluation/metrics';
import type { OnProgress } from '../formats/byte-input';
import { writeModelFiles } from '../formats/model-file';
import { writeLexiconTable, type RankComparison } from '../formats/ranking-reports';
import { writeRankings } from '../runs/rankings-file';
import type { Evidence } from '../signals/evidence';
import { computeRows } from './computed-rows';
import { fitModel } from './fit-model';
import { RankingsBuilder } from './rankings-builder';
import { countingUpTo, type RunContext } from './run-context';
import { sampleTraining } from './training-sample';

export type InducingStage = 'Scoring the whole dictionary' | 'Learning again' | 'Ranking every word';

/** Refits on the whole dictionary, and ranks every word that can be ranked. */
export async function induceLexicon(
  evidence: Evidence,
  run: RunContext,
  begin: (stage: InducingStage) => OnProgress,
): Promise<RunSummary['lexicon']> {
  const { dictionary, staging, settings } = run;
  const { rankable, foreign } = evidence;
  const known = rankable.filter((word) => dictionary.has(foreign.vocabulary.words[word]));
  const onSampled = begin('Scoring the whole dictionary');
  const rowsOf = computeRows(evidence, dictionary, run);
  const { training } = await sampleTraining(rowsOf, known, run, onSampled);
  const model = await fitModel(training, settings.config.dictfile, run, begin('Learning again'));
  await writeModelFiles(path.join(staging, 'lexicon.model'), model);

  const onRanked = countingUpTo(rankable.length, begin('Ranking every word'));
  const builder = new RankingsBuilder();
  const results: RankComparison[] = [];
  for await (const sets of rowsOf(rankable)) {
    const scores = model.score(sets);
    builder.add(sets, scores);
    correctRanks(sets, scores).forEach((rank, i) => results.push({ word: sets.words[i], rank, baselineRank: NaN }));
    onRanked(sets.words.length);
  }
  const lexicon = builder.build(results, dictionary);
  await writeRankings(staging, 'lexicon', lexicon);
  writeLexiconTable(path.join(staging, 'lexicon.tsv'), lexicon);
  return { words: rankable.length, notInDictionary: rankable.length - known.length };
}
