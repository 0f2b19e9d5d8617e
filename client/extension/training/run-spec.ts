import path from 'node:path';
import * as vscode from 'vscode';
import type { TrainOutcome } from '../../../server/src/protocol/requests';
import type { RerankingResult } from '../../../server/src/protocol/reranking';
import { chooseConfig, chooseFile, type ConfigKind } from '../configs/choose-config';
import { infactFiles } from '../configs/recognise-configs';
import { readOutputFolder } from '../configs/training-options';
import { showWarning } from '../feedback/notifications';
import { trainConfig, trainingConfigs } from './train-language';
import type { TrainingServices } from './trainings';

/** **Rerank: Run spec**. A spec of features or a model trains a language. Returns undefined if no run started. */
export async function runSpec(
  services: TrainingServices,
  resource?: vscode.Uri,
): Promise<TrainOutcome<RerankingResult> | TrainOutcome | undefined> {
  const spec = await chooseConfig({ ...infactFiles(services.server), ...specPrompts }, resource);
  if (!spec) return undefined;
  const configFile = spec.fsPath;
  const configs = trainingConfigs(services.server);
  const found = await configs.find();
  const { isForTraining, namedBy } = await services.server.request('rerank/specUse', {
    spec: configFile,
    configs: found.map(({ fsPath }) => fsPath),
  });
  if (isForTraining) {
    const offered = namedBy.length > 0 ? namedBy.map((file) => vscode.Uri.file(file)) : found;
    const config = await chooseFile({ ...configs, isOfKind: () => false, find: () => Promise.resolve(offered) });
    return config && trainConfig(services, config, configFile);
  }

  const outputFolder = readOutputFolder(configFile, vscode.workspace.getConfiguration('rerank', spec));
  return startSpec(services, configFile, path.join(outputFolder, 'reranking', path.parse(configFile).name));
}

export function startSpec(
  { server, trainings }: TrainingServices,
  configFile: string,
  runFolder: string,
): Promise<TrainOutcome<RerankingResult> | undefined> {
  return trainings.run({
    verb: 'Running',
    name: path.basename(configFile),
    configFile,
    runFolder,
    request: (trainingId, token) => server.request('rerank/runSpec', { trainingId, configFile, runFolder }, token),
  });
}

const specPrompts: Omit<ConfigKind, 'isOfKind' | 'find'> = {
  title: 'Run spec',
  placeHolder: 'Choose a spec',
  reportNone: () =>
    showWarning('There is no spec to run. Create an .infact file that sets devtest_files and model_file.'),
};
