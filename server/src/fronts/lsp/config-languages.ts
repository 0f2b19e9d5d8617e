import type { Connection } from 'vscode-languageserver/node';
import { languagesOfConfigFile } from '../../project/config-file';
import { handleRequest } from './custom-messages';
import type { Workspace } from './workspace';

/** Reads the config from disk, not from the editor, because training does too. */
export function serveConfigLanguages(connection: Connection, workspace: Workspace): void {
  handleRequest(connection, 'rerank/languages', ({ configFile }) =>
    languagesOfConfigFile({ configFile, workingDirectory: workspace.workingDirectoryOf(configFile) }),
  );
}
