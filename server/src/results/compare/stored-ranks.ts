import type { HeldOutRanks } from '../../learning/evaluation/analysis';
import type { HeldOutSplit } from '../../protocol/analysis';
import { findRunFile } from '../runs/folder/run-folder';
import { readRankComparison } from '../runs/rankings/ranking-reports';
import type { StoredRun } from '../runs/stored-run';
import type { HeldOutWord } from './paired-words';

/** If no model ranked the third, there is no rankings file, so the baseline ranks come from its `.rankcompare` file. */
export async function heldOutRanks(run: StoredRun, folder: string, third: HeldOutSplit): Promise<HeldOutRanks> {
  const { model, baseline } = run.summary[third];
  const known = (ranks: Iterable<number>): number[] | null => {
    const all = [...ranks];
    return all.length > 0 && all.every((rank) => rank >= 1) ? all : null;
  };
  const rankings = await run.rankings(third);
  if (rankings) {
    return {
      model: model && known(rankings.rank),
      baseline: baseline && known(rankings.baselineRank),
      counts: rankings.counts && [...rankings.counts],
    };
  }
  const report = findRunFile(folder, `${third}.rankcompare`);
  const words = report === undefined ? [] : await readRankComparison(report);
  return {
    model: model && known(words.map(({ rank }) => rank)),
    baseline: baseline && known(words.map(({ baselineRank }) => baselineRank)),
  };
}

/** The test and blind words that a model ranked. */
export async function heldOutWords(run: StoredRun): Promise<HeldOutWord[]> {
  const thirds = (['test', 'blind'] as const).map(async (third) => {
    const rankings = await run.rankings(third);
    if (!rankings) return [];
    const { words, rank, translations, english, start, candidates } = rankings;
    return words.map((word, id) => ({
      word,
      third,
      rank: rank[id],
      best: start[id + 1] > start[id] ? english[candidates[start[id]]] : null,
      translations: translations[id],
    }));
  });
  return (await Promise.all(thirds)).flat().filter(({ rank }) => !Number.isNaN(rank));
}
