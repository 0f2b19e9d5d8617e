import { copyFile } from 'node:fs/promises';
import path from 'node:path';
import { packWords } from '../../base/collections/packed-words';
import { TaskQueue } from '../../base/threads/task-queue';
import type { WordSets } from '../../inputs/vowpal-wabbit/data-files';
import { correctRanks, scoresOf } from '../../learning/evaluation/metrics';
import type { TrainedModel } from '../../learning/models/model';
import type { Scores, SplitResult } from '../../protocol/run';
import {
  appendScoresTask,
  writeRankComparison,
  type RankComparison,
} from '../../results/runs/rankings/ranking-reports';
import { type RankingReasons, writeRankings } from '../../results/runs/rankings/rankings-file';
import type { BaselineRanking } from './baseline-ranking';
import { RankingsBuilder } from './rankings-builder';
import type { RunContext } from './run-context';
import type { HeldOut } from './split';

export interface WordResult extends RankComparison {
  readonly reachable: boolean;
  readonly hasCorrectCandidate: boolean;
}

/** A block of a held-out third's words, with their scores. */
export interface ScoredSets {
  readonly sets: WordSets;
  /** Missing where there is no model. */
  readonly scores?: Float32Array;
  readonly reachable: readonly boolean[];
  readonly baselineRanks: readonly number[];
  /** Missing where the rows come from `.data` files. */
  readonly baseline?: readonly BaselineRanking[];
}

/** Ranks the words of one held-out third, and writes its files. `model` is the one that gave the scores, if any. */
export async function measureThird(
  third: HeldOut,
  blocks: AsyncIterable<ScoredSets> | Iterable<ScoredSets>,
  { staging, dictionary, host, settings: { config } }: RunContext,
  model: TrainedModel | undefined,
  meanings?: RankingReasons['meanings'],
): Promise<WordResult[]> {
  const fileOf = (extension: string): string => path.join(staging, `${third}.${extension}`);
  // Row scores are useful only with a `.data` file. With `doClassification=false`, the scores file is the user's own.
  const writesRowScores = config.doClassification && (config.writeData || !config.readData);
  const results: WordResult[] = [];
  const rankings = new RankingsBuilder(staging, third, model, meanings);
  const reports = new TaskQueue(host.workers, appendScoresTask);
  const files = { rerankedFile: fileOf('reranked.scored'), scoresFile: writesRowScores ? fileOf('scores') : undefined };
  for await (const { sets, scores, reachable, baselineRanks, baseline } of blocks) {
    const { words, english, candidates, start, loss } = sets;
    const ranks = scores ? correctRanks(sets, scores) : words.map(() => NaN);
    words.forEach((word, i) => {
      const hasCorrectCandidate = loss.subarray(start[i], start[i + 1]).includes(0);
      results.push({
        word,
        reachable: reachable[i],
        hasCorrectCandidate,
        baselineRank: baselineRanks[i],
        rank: ranks[i],
      });
    });
    if (!scores) continue;
    rankings.add(sets, scores, baseline);
    if (third === 'test')
      await reports.add({ words, english: packWords(english), candidates, start, loss, scores, ...files });
  }
  await reports.finish();
  if (third === 'test' && files.scoresFile) await copyFile(files.scoresFile, fileOf('predictions'));
  writeRankComparison(fileOf('rankcompare'), results, dictionary);
  if (summarize(results).model) await writeRankings(staging, third, await rankings.build(results, dictionary));
  return results;
}

export function summarize(results: readonly WordResult[]): SplitResult {
  const knownScores = (ranks: number[]): Scores | null =>
    ranks.length === 0 || ranks.some(Number.isNaN) ? null : scoresOf(ranks);
  return {
    words: results.length,
    reachable: results.filter(({ reachable }) => reachable).length,
    baseline: knownScores(results.map(({ baselineRank }) => baselineRank)),
    model: knownScores(results.map(({ rank }) => rank)),
  };
}
