import { openReranking } from '../../core/nbest/run/stored-results';
import { readExperiment } from '../../core/runs/experiment-record';
import { readRunEntry } from '../../core/runs/run-entry';
import { openRun } from '../../core/runs/stored-run';
import { experimentTable } from '../../core/studies/experiment-table';
import type { Answers, Run, RunQueries } from '../../messages/run-queries';
import { createRunCache } from '../run-cache';
import { analysisQueries } from './analysis-queries';
import { runListQueries } from './run-list-queries';
import { wordQueries } from './word-queries';

/** All that a results page can ask, with no transport in it. Nothing here runs users' code. */
export function createRunQueries(runIn = createRunCache(openRun)): Answers<RunQueries> {
  const rerankingIn = createRunCache(openReranking);

  async function readRun(folder: string): Promise<Run> {
    const { kind, isEarlier = false } = (await readRunEntry(folder)) ?? {};
    if (kind === 'reranking') return { kind, summary: (await rerankingIn(folder)).summary };
    if (kind === 'experiment') return { kind, summary: (await readExperiment(folder)).result };
    return { kind: 'language', summary: (await runIn(folder)).summary, isEarlier };
  }

  return {
    ...wordQueries(runIn),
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
