import { openReranking } from '../../core/nbest/run/stored-results';
import { readExperiment } from '../../core/runs/experiment-record';
import { openRun } from '../../core/runs/stored-run';
import { experimentTable } from '../../core/studies/experiment-table';
import type { Answers, Run, RunQueries } from '../../messages/run-queries';
import { InputError } from '../../problems/input-error';
import { createRunCache } from '../run-cache';
import { analysisQueries } from './analysis-queries';
import { runListQueries } from './run-list-queries';
import { wordQueries } from './word-queries';

/** All that a results page can ask, with no transport in it. Nothing here runs users' code. */
export function createRunQueries(runIn = createRunCache(openRun)): Answers<RunQueries> {
  const rerankingIn = createRunCache(openReranking);

  async function readRun(folder: string): Promise<Run> {
    const reranking = await rerankingIn(folder).catch(skipOtherKind);
    if (reranking) return { kind: 'reranking', summary: reranking.summary };
    const experiment = await readExperiment(folder).catch(skipOtherKind);
    if (experiment) return { kind: 'experiment', summary: experiment.result };
    return { kind: 'language', summary: (await runIn(folder)).summary };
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

function skipOtherKind(error: unknown): undefined {
  if (error instanceof InputError && ['no-run', 'wrong-format'].includes(error.problems[0].code)) return undefined;
  throw error;
}
