import type { Connection } from 'vscode-languageserver/node';
import { replaceUserFile } from '../../base/files/replace-user-file';
import { explainColumn } from '../../induction/features/built-in/built-in-features';
import { runQueryNames } from '../../protocol/run-queries';
import { createRunCache } from '../../results/queries/run-cache';
import { runListQueries } from '../../results/queries/run-list-queries';
import { createRunQueries } from '../../results/queries/run-queries';
import { exportDictionary } from '../../results/review/export-dictionary';
import { ReviewOpener, reviewSettingsOf } from '../../results/review/open-review';
import { recordDecisions } from '../../results/review/record-decisions';
import { openRun } from '../../results/runs/stored-run';
import { handleRequest } from './custom-messages';
import type { Workspace } from './workspace';

/** Serves the requests that read a stored run, and those that review it. */
export function serveRunQueries(connection: Connection, workspace: Workspace): void {
  const getRun = createRunCache(openRun);
  const queries = { ...createRunQueries(explainColumn, getRun), ...runListQueries(() => workspace.folders) };
  for (const name of runQueryNames) handleRequest(connection, name, (params) => queries[name](params as never));

  handleRequest(connection, 'rerank/saveFile', ({ file, content }) => replaceUserFile(file, content).then(() => null));
  handleRequest(connection, 'rerank/decide', async ({ runFolder, change, unsavedDictionary }) =>
    recordDecisions(await reviewSettingsOf(await getRun(runFolder), runFolder), change, unsavedDictionary),
  );
  handleRequest(connection, 'rerank/exportDictionary', async ({ runFolder, file, scope }) =>
    exportDictionary(await new ReviewOpener().open(await getRun(runFolder), runFolder), file, scope),
  );
}
