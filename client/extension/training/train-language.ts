import path from 'node:path';
import * as vscode from 'vscode';
import type { TrainOutcome } from '../../../server/src/protocol/requests';
import type { LanguageParams } from '../../../server/src/protocol/run-list';
import { chooseConfig, type ConfigKind } from '../configs/choose-config';
import { offerFirstConfig } from '../configs/offer-first-config';
import { rerankConfigs } from '../configs/recognise-configs';
import { readTrainingOptions } from '../configs/training-options';
import { completeStep } from '../feedback/walkthrough';
import type { Server } from '../server/server';
import { chooseLanguage } from './choose-language';
import type { TrainingServices } from './trainings';

/** **Rerank: Train language**. Returns undefined if no training started. */
export async function trainLanguage(
  services: TrainingServices,
  resource?: vscode.Uri,
): Promise<TrainOutcome | undefined> {
  const config = await chooseConfig(trainingConfigs(services.server), resource);
  return config && trainConfig(services, config);
}

/** `spec` replaces the config's own. */
export async function trainConfig(
  services: TrainingServices,
  config: vscode.Uri,
  spec?: string,
): Promise<TrainOutcome | undefined> {
  const configFile = config.fsPath;
  const options = readTrainingOptions(configFile, vscode.workspace.getConfiguration('rerank', config));
  const language = await chooseLanguage(services.server, services.workspaceState, configFile);
  return language === undefined ? undefined : startTraining(services, { configFile, language, spec, ...options });
}

export async function startTraining(
  { server, trainings }: TrainingServices,
  params: LanguageParams,
): Promise<TrainOutcome | undefined> {
  const { configFile, language, subdirectory } = params;
  // Ignore config errors here: the training reports them, with their locations.
  const runFolder = await server.request('rerank/runFolder', params).catch(() => path.join(subdirectory, language));
  const outcome = await trainings.run({
    verb: 'Training',
    name: language,
    configFile,
    runFolder,
    request: (trainingId, token) => server.request('rerank/train', { trainingId, ...params }, token),
  });
  if (outcome?.status === 'done') completeStep('train');
  return outcome;
}

export function trainingConfigs(server: Server): ConfigKind {
  return {
    ...rerankConfigs(server),
    title: 'Train language',
    placeHolder: 'Choose a config',
    reportNone: () => offerFirstConfig('to train from'),
  };
}
