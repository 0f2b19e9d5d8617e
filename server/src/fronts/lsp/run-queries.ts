import type { Connection } from 'vscode-languageserver/node';
import { explainColumn } from '../../induction/features/built-in/built-in-features';
import { runQueryNames } from '../../protocol/run-queries';
import { runListQueries } from '../../results/queries/run-list-queries';
import { createRunQueries } from '../../results/queries/run-queries';
import { handleRequest } from './custom-messages';
import type { Workspace } from './workspace';

/** Serves the requests that read a stored run. */
export function serveRunQueries(connection: Connection, workspace: Workspace): void {
  const queries = { ...createRunQueries(explainColumn), ...runListQueries(() => workspace.folders) };
  for (const name of runQueryNames) handleRequest(connection, name, (params) => queries[name](params as never));
}
