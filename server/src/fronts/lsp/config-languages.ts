import type { Connection } from 'vscode-languageserver/node';
import { languagesOfConfigFile } from '../../project/config-file';
import { holdsInfact, isConfigFile } from '../../project/recognise-config';
import { findSpecUse } from '../../project/spec-use';
import { handleRequest } from './custom-messages';
import type { Workspace } from './workspace';

/** Reads the config from disk, not from the editor, because training does too. */
export function serveConfigLanguages(connection: Connection, workspace: Workspace): void {
  handleRequest(connection, 'rerank/languages', ({ configFile }) =>
    languagesOfConfigFile({ configFile, workingDirectory: workspace.workingDirectoryOf(configFile) }),
  );
  handleRequest(connection, 'rerank/configs', async ({ files }) => {
    const areConfigs = await Promise.all(files.map(isConfigFile));
    return files.filter((_, index) => areConfigs[index]);
  });
  handleRequest(connection, 'rerank/infactFiles', async ({ files }) => {
    const areInfact = await Promise.all(files.map(holdsInfact));
    return files.filter((_, index) => areInfact[index]);
  });
  handleRequest(connection, 'rerank/specUse', ({ spec, configs }) =>
    findSpecUse(spec, configs, workspace.workingDirectoryOf(spec)),
  );
}
