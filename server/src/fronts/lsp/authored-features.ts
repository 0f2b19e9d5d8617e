import type { Connection } from 'vscode-languageserver/node';
import { InputError } from '../../base/input-error';
import { declaredFeatures } from '../../project/declared-features';
import { addFeature } from '../../project/new-feature/add-feature';
import { openRun, ownSettingsOf } from '../../results/runs/stored-run';
import { handleRequest } from './custom-messages';
import type { Workspace } from './workspace';

/** Serves what the editor needs around a trial. None of it runs user code. */
export function serveAuthoredFeatures(connection: Connection, workspace: Workspace): void {
  const { sources, files } = workspace;

  handleRequest(connection, 'rerank/features', async () => {
    await sources.readRegistry();
    return sources.catalog ? declaredFeatures(sources.catalog) : [];
  });

  handleRequest(connection, 'rerank/testWords', async ({ runFolder }) => {
    const test = await (await openRun(runFolder)).rankings('test');
    return test?.words.map((word, set) => ({ word, translations: test.translations[set] })) ?? [];
  });

  handleRequest(connection, 'rerank/addToSpec', async ({ runFolder, feature }) => {
    const settings = await ownSettingsOf(await openRun(runFolder));
    if (!settings) throw InputError.at({ file: runFolder }, 'no-config', 'This run does not record its config.');
    const { configFile: file, config } = settings;
    const search = { file, files, workingDirectory: workspace.workingDirectoryOf(file) };
    return addFeature({ ...search, feature, registry: await sources.readRegistry(), preferredSpec: config.spec });
  });
}
