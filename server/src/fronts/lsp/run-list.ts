import type { Connection } from 'vscode-languageserver/node';
import { resolveConfigFile } from '../../project/config-file';
import { deletablePaths } from '../../results/runs/history/deletable-paths';
import { labelRun } from '../../results/runs/history/label-run';
import { listRuns } from '../../results/runs/history/list-runs';
import { readRunOrigin } from '../../results/runs/history/run-origin';
import { runFolderOf } from '../../settings/train-settings';
import { handleRequest } from './custom-messages';
import type { Workspace } from './workspace';

/** Serves the Runs view. The client deletes runs, because only it can use the trash. */
export function serveRunList(connection: Connection, workspace: Workspace): void {
  handleRequest(connection, 'rerank/runs', ({ folders }) => listRuns(...folders));
  handleRequest(connection, 'rerank/runOrigin', ({ runFolder }) => readRunOrigin(runFolder));
  handleRequest(connection, 'rerank/labelRun', (params) => labelRun(params));
  handleRequest(connection, 'rerank/deletablePaths', ({ runFolder }) => deletablePaths(runFolder));
  handleRequest(connection, 'rerank/runFolder', async (params) => {
    const workingDirectory = workspace.workingDirectoryOf(params.configFile);
    return runFolderOf((await resolveConfigFile({ ...params, workingDirectory })).settings);
  });
}
