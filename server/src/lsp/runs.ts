import type { Connection } from 'vscode-languageserver/node';
import { createRunCache } from '../project/run-cache';
import { answer } from './custom-messages';

/** The requests that read a stored run. */
export function serveRuns(connection: Connection): void {
  const runIn = createRunCache();
  answer(connection, 'rerank/summary', async ({ runFolder }) => (await runIn(runFolder)).summary);
  answer(connection, 'rerank/words', async ({ runFolder, ...query }) => (await runIn(runFolder)).words(query));
  answer(connection, 'rerank/ranking', async ({ runFolder, set, word, k }) =>
    (await runIn(runFolder)).ranking(set, word, k),
  );
}
