import path from 'node:path';
import * as vscode from 'vscode';
import type { TrainOutcome } from '../../../server/src/messages/requests';
import { showWarning } from '../feedback/notifications';
import { configLanguage } from '../server/server';
import { chooseConfig, configGlob, type ConfigKind } from './choose-config';
import { chooseLanguage } from './choose-language';
import { readTrainingOptions } from './training-options';
import type { TrainingServices } from './trainings';

/** **Rerank: Train language**. Resolves to nothing if no training started. */
export async function trainLanguage(
  { server, trainings, memory }: TrainingServices,
  resource?: vscode.Uri,
): Promise<TrainOutcome | undefined> {
  const config = await chooseConfig(configs, resource);
  if (!config) return undefined;
  const configFile = config.fsPath;
  const options = readTrainingOptions(configFile, vscode.workspace.getConfiguration('rerank', config));
  const language = await chooseLanguage(server, memory, configFile);
  if (language === undefined) return undefined;

  return trainings.run({
    verb: 'Training',
    name: language,
    configFile,
    runFolder: path.join(options.subdirectory, language),
    request: (trainingId, token) =>
      server.request('rerank/train', { trainingId, configFile, language, ...options }, token),
  });
}

const configs: ConfigKind = {
  languageId: configLanguage,
  glob: configGlob,
  title: 'Train language',
  placeHolder: 'Choose a config',
  reportNone: () =>
    showWarning('There is no config to train from. Create a rerank.config, or start from the sample.', {
      'Open Sample': () => vscode.commands.executeCommand('rerank.openSample'),
    }),
};
