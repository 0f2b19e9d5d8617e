import * as vscode from 'vscode';
import type { ConfigParams, ExperimentRequest, SweepGrid } from '../../../server/src/protocol/experiments';
import { chooseConfig, findFileItems } from '../configs/choose-config';
import { readTrainingOptions } from '../configs/training-options';
import { showWarning } from '../feedback/notifications';
import { withoutIcons } from '../feedback/plain-text';
import type { RunSearch } from '../run-search/run-search';
import type { Server } from '../server/server';
import { chooseLanguage } from '../training/choose-language';
import { trainingConfigs } from '../training/train-language';
import type { TrainingServices } from '../training/trainings';
import { parseNumberList, type Axis } from './number-list';

export interface ExperimentServices extends TrainingServices {
  search: RunSearch;
}

export type ExperimentPrompt = (
  services: ExperimentServices,
  resource?: vscode.Uri,
) => Promise<ExperimentRequest | undefined>;

export function askForOneLanguage(experiment: 'features' | 'curve', title: string): ExperimentPrompt {
  return async ({ server, workspaceState }, resource) => {
    const configured = await askConfig(server, title, resource);
    const language = configured && (await chooseLanguage(server, workspaceState, configured.configFile));
    return configured && language !== undefined ? { experiment, language, ...configured } : undefined;
  };
}

export const askCrossLanguage: ExperimentPrompt = async ({ server }, resource) => {
  const title = 'Apply models across languages';
  const configured = await askConfig(server, title, resource);
  if (!configured) return undefined;
  const found = await server.request('rerank/languages', { configFile: configured.configFile });
  const languages = found.length < 2 ? found : await pickLanguages(found, title);
  if (languages === undefined || languages.length >= 2)
    return languages && { experiment: 'cross', languages, ...configured };
  showWarning('This needs two languages or more, which the config finds through $LANG$.');
  return undefined;
};

const axes: { name: keyof Omit<SweepGrid, 'specs'>; axis: Axis; prompt: string; defaultValue: string }[] = [
  { name: 'l1', axis: 'penalty', prompt: 'L1 penalties to try', defaultValue: '0' },
  { name: 'l2', axis: 'penalty', prompt: 'L2 penalties to try', defaultValue: '1e-4 1e-3 1e-2' },
  { name: 'nn', axis: 'units', prompt: 'Hidden units to try, where 0 is the linear model', defaultValue: '0 32' },
];

export const askSweep: ExperimentPrompt = async ({ server, workspaceState }, resource) => {
  const title = 'Sweep settings';
  const { configFile, subdirectory } = (await askConfig(server, title, resource)) ?? {};
  if (configFile === undefined || subdirectory === undefined) return undefined;
  const found = await server.request('rerank/languages', { configFile });
  const languages =
    found.length > 1 ? await pickLanguages(found, title) : [await chooseLanguage(server, workspaceState, configFile)];
  if (!languages?.every((language) => language !== undefined) || languages.length === 0) return undefined;

  const grid: SweepGrid = { l1: [], l2: [], nn: [], specs: [] };
  for (const { name, axis, prompt, defaultValue } of axes) {
    const validate = (text: string): string | undefined =>
      [parseNumberList(text, axis)].find((each) => typeof each === 'string');
    const value = workspaceState.get(`sweep:${name}`, defaultValue);
    const text = await vscode.window.showInputBox({
      title,
      prompt,
      value,
      validateInput: validate,
      ignoreFocusOut: true,
    });
    if (text === undefined) return undefined;
    await workspaceState.update(`sweep:${name}`, text);
    grid[name] = parseNumberList(text, axis) as number[];
  }
  const specs = await pickSpecs(title);
  return specs && { experiment: 'sweep', languages, grid: { ...grid, specs }, configFile, subdirectory };
};

async function askConfig(
  server: Server,
  title: string,
  resource?: vscode.Uri,
): Promise<(ConfigParams & { subdirectory: string }) | undefined> {
  const config = await chooseConfig({ ...trainingConfigs(server), title }, resource);
  if (!config) return undefined;
  const configFile = config.fsPath;
  return { configFile, ...readTrainingOptions(configFile, vscode.workspace.getConfiguration('rerank', config)) };
}

async function pickLanguages(found: string[], title: string): Promise<string[] | undefined> {
  const items = found.map((language) => ({ language, label: withoutIcons(language), picked: true }));
  const picked = await vscode.window.showQuickPick(items, {
    title,
    placeHolder: 'Choose the languages',
    canPickMany: true,
  });
  return picked?.map(({ language }) => language);
}

async function pickSpecs(title: string): Promise<string[] | undefined> {
  const items = await findFileItems('**/*.infact');
  if (items.length < 2) return [];
  const placeHolder = "Choose the specs to try, or none for the config's own";
  return (await vscode.window.showQuickPick(items, { title, placeHolder, canPickMany: true }))?.map(
    ({ uri }) => uri.fsPath,
  );
}
