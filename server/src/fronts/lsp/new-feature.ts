import type { Connection } from 'vscode-languageserver/node';
import { createFeature, validateFeatureName, type FeatureRequest } from '../../project/new-feature/new-feature';
import type { NewFeatureParams } from '../../protocol/new-feature';
import { handleRequest } from './custom-messages';
import type { Workspace } from './workspace';

/** Reads the editor's unsaved text, because the edits are applied to that text. */
export function serveNewFeature(connection: Connection, workspace: Workspace): void {
  async function requestOf({ file, name, template }: NewFeatureParams): Promise<FeatureRequest> {
    const registry = await workspace.sources.readRegistry();
    return {
      file,
      name,
      template,
      registry,
      files: workspace.files,
      workingDirectory: workspace.workingDirectoryOf(file),
    };
  }

  handleRequest(
    connection,
    'rerank/faultOfFeatureName',
    async (params) => validateFeatureName(await requestOf(params)) ?? null,
  );
  handleRequest(connection, 'rerank/newFeature', async (params) => createFeature(await requestOf(params)));
}
