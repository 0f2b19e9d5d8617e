import { analyse } from '../../learning/evaluation/analysis';
import type { Analysis, AnalysisQueries, HeldOutSplit } from '../../protocol/analysis';
import type { QueryHandlers } from '../../protocol/run-queries';
import { compareRuns, type RunComparison } from '../compare/compare-runs';
import { heldOutRanks } from '../compare/stored-ranks';
import type { StoredRun } from '../runs/stored-run';

export function analysisQueries(getRun: (folder: string) => Promise<StoredRun>): QueryHandlers<AnalysisQueries> {
  // Resampling is slow, so cache its results for as long as the runs stay open.
  const analyses = new WeakMap<StoredRun, Partial<Record<HeldOutSplit, Analysis>>>();
  const comparisons = new WeakMap<StoredRun, WeakMap<StoredRun, RunComparison>>();

  async function analysisOf(folder: string, third: HeldOutSplit): Promise<Analysis> {
    const run = await getRun(folder);
    const analysis = analyses.get(run)?.[third] ?? analyse(third, await heldOutRanks(run, folder, third));
    analyses.set(run, { ...analyses.get(run), [third]: analysis });
    return analysis;
  }

  async function comparisonOf(...folders: [before: string, after: string]): Promise<RunComparison> {
    const [before, after] = await Promise.all(folders.map(getRun));
    const known = comparisons.get(after) ?? new WeakMap<StoredRun, RunComparison>();
    const comparison = known.get(before) ?? (await compareRuns({ before, after }));
    comparisons.set(after, known.set(before, comparison));
    return comparison;
  }

  return {
    'rerank/summary': async ({ runFolder }) => (await getRun(runFolder)).summary,
    'rerank/finished': async ({ runFolder }) => (await getRun(runFolder)).record?.finished ?? null,
    'rerank/analysis': ({ runFolder, third }) => analysisOf(runFolder, third),
    'rerank/comparison': async ({ runFolder, before }) => (await comparisonOf(before, runFolder)).summary,
    'rerank/changedWords': async ({ runFolder, before, ...query }) =>
      (await comparisonOf(before, runFolder)).changedWords(query),
  };
}
