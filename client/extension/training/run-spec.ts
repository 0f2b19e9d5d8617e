import path from 'node:path';
import * as vscode from 'vscode';
import type { TrainOutcome } from '../../../server/src/protocol/requests';
import type { RerankingResult } from '../../../server/src/protocol/reranking';
import { chooseConfig, type ConfigKind } from '../configs/choose-config';
import { readOutputFolder } from '../configs/training-options';
import { showWarning } from '../feedback/notifications';
import type { TrainingServices } from './trainings';

/** **Rerank: Run spec**. Returns undefined if no run started. */
export async function runSpec(
  services: TrainingServices,
  resource?: vscode.Uri,
): Promise<TrainOutcome<RerankingResult> | undefined> {
  const spec = await chooseConfig(masterConfigs, resource);
  if (!spec) return undefined;
  const configFile = spec.fsPath;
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

const masterConfigs: ConfigKind = {
  languageId: 'infact',
  glob: '**/*.infact',
  title: 'Run spec',
  placeHolder: 'Choose a master config',
  reportNone: () =>
    showWarning('There is no spec to run. Create an .infact file that sets devtest_files and model_file.'),
};
