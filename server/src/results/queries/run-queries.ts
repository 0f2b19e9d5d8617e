import type { QueryHandlers, Run, RunQueries } from '../../protocol/run-queries';
import { experimentTable } from '../export/experiment-table';
import { readRunEntry } from '../runs/history/run-entry';
import { readExperiment } from '../runs/records/experiment-record';
import { openReranking } from '../runs/stored-reranking';
import { openRun } from '../runs/stored-run';
import { analysisQueries } from './analysis-queries';
import { createRunCache } from './run-cache';
import { runListQueries } from './run-list-queries';
import { wordQueries } from './word-queries';

/**
 * The handlers for all queries of the results page, for any transport. None of them runs user code. `explainColumn`
 * describes what a feature's column measures.
 */
export function createRunQueries(
  explainColumn: (column: string) => string | undefined,
  runIn = createRunCache(openRun),
): QueryHandlers<RunQueries> {
  const rerankingIn = createRunCache(openReranking);

  async function readRun(folder: string): Promise<Run> {
    const { kind, isEarlier = false } = (await readRunEntry(folder)) ?? {};
    if (kind === 'reranking') return { kind, summary: (await rerankingIn(folder)).summary };
    if (kind === 'experiment') return { kind, summary: (await readExperiment(folder)).result };
    return { kind: 'language', summary: (await runIn(folder)).summary, isEarlier };
  }

  return {
    ...wordQueries(runIn, explainColumn),
    ...analysisQueries(runIn),
    ...runListQueries,
    'rerank/run': ({ runFolder }) => readRun(runFolder),
    'rerank/experimentTable': async ({ runFolder, format }) =>
      experimentTable((await readExperiment(runFolder)).result, format),
    'rerank/lists': async ({ runFolder, ...query }) => (await rerankingIn(runFolder)).lists(query),
    'rerank/list': async ({ runFolder, index, offset, limit }) =>
      (await rerankingIn(runFolder)).list(index, offset, limit),
  };
}
