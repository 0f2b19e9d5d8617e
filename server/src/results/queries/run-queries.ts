import type { QueryHandlers, Run, RunQueries } from '../../protocol/run-queries';
import { experimentTable } from '../export/experiment-table';
import { readRunEntry } from '../runs/history/run-entry';
import { readExperiment } from '../runs/records/experiment-record';
import { openReranking } from '../runs/stored-reranking';
import { openRun } from '../runs/stored-run';
import { analysisQueries } from './analysis-queries';
import { reviewQueries } from './review-queries';
import { createRunCache } from './run-cache';
import { runListQueries } from './run-list-queries';
import { type ColumnExplainer, wordQueries } from './word-queries';

/**
 * The handlers for all queries of the results page, for any transport. None of them runs user code. `explainColumn`
 * describes what a feature's column measures.
 */
export function createRunQueries(
  explainColumn: ColumnExplainer,
  getRun = createRunCache(openRun),
): QueryHandlers<RunQueries> {
  const getReranking = createRunCache(openReranking);

  async function readRun(folder: string): Promise<Run> {
    const { kind, isEarlier = false } = (await readRunEntry(folder)) ?? {};
    if (kind === 'reranking') return { kind, summary: (await getReranking(folder)).summary };
    if (kind === 'experiment') return { kind, summary: (await readExperiment(folder)).result };
    return { kind: 'language', summary: (await getRun(folder)).summary, isEarlier };
  }

  return {
    ...wordQueries(getRun, explainColumn),
    ...reviewQueries(getRun),
    ...analysisQueries(getRun),
    ...runListQueries(),
    'rerank/run': ({ runFolder }) => readRun(runFolder),
    'rerank/experimentTable': async ({ runFolder, format }) =>
      experimentTable((await readExperiment(runFolder)).result, format),
    'rerank/lists': async ({ runFolder, ...query }) => (await getReranking(runFolder)).lists(query),
    'rerank/list': async ({ runFolder, index, offset, limit }) =>
      (await getReranking(runFolder)).list(index, offset, limit),
  };
}
