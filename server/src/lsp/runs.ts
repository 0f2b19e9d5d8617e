import type { Connection } from 'vscode-languageserver/node';
import { runQueryNames } from '../messages/run-queries';
import { createRunQueries } from '../project/queries/run-queries';
import { answer } from './custom-messages';

/** The requests that read a stored run. */
export function serveRuns(connection: Connection): void {
  const queries = createRunQueries();
  for (const name of runQueryNames) answer(connection, name, (params) => queries[name](params as never));
}
