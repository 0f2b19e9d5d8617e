import type { Connection } from 'vscode-languageserver/node';
import { openReranking } from '../core/nbest/run/stored-results';
import { openRun } from '../core/runs/stored-run';
import { InputError } from '../problems/input-error';
import { createRunCache } from '../project/run-cache';
import { answer } from './custom-messages';

/** The requests that read a stored run. */
export function serveRuns(connection: Connection): void {
  const runIn = createRunCache(openRun);
  answer(connection, 'rerank/summary', async ({ runFolder }) => (await runIn(runFolder)).summary);
  answer(connection, 'rerank/words', async ({ runFolder, ...query }) => (await runIn(runFolder)).words(query));
  answer(connection, 'rerank/ranking', async ({ runFolder, set, word, k }) =>
    (await runIn(runFolder)).ranking(set, word, k),
  );
  answer(connection, 'rerank/reasons', async ({ runFolder, set, word }) => (await runIn(runFolder)).reasons(set, word));

  const rerankingIn = createRunCache(openReranking);
  answer(connection, 'rerank/reranking', ({ runFolder }) =>
    rerankingIn(runFolder).then(({ summary }) => summary, nullIfOtherKind),
  );
  answer(connection, 'rerank/lists', async ({ runFolder, ...query }) => (await rerankingIn(runFolder)).lists(query));
  answer(connection, 'rerank/list', async ({ runFolder, index, offset, limit }) =>
    (await rerankingIn(runFolder)).list(index, offset, limit),
  );
}

function nullIfOtherKind(error: unknown): null {
  if (error instanceof InputError && ['no-run', 'wrong-format'].includes(error.problems[0].code)) return null;
  throw error;
}
