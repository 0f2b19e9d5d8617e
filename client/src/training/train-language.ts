import * as vscode from 'vscode';
import type { TrainOutcome } from '../../../server/src/messages/requests';
import { showWarning } from '../feedback/notifications';
import type { ResultsPanels } from '../results/results-panels';
import type { Server } from '../server/server';
import { chooseConfig } from './choose-config';
import { chooseLanguage } from './choose-language';
import { offerToSave } from './offer-to-save';
import { reportCrash, reportProblems } from './report-failure';
import { readTrainingOptions } from './training-options';
import type { Trainings } from './trainings';

export interface TrainingServices {
  server: Server;
  trainings: Trainings;
  panels: ResultsPanels;
  log: vscode.OutputChannel;
  memory: vscode.Memento;
}

/** **Rerank: Train language**. Resolves to nothing if no training started. */
export async function trainLanguage(
  { server, trainings, panels, log, memory }: TrainingServices,
  resource?: vscode.Uri,
): Promise<TrainOutcome | undefined> {
  if (!vscode.workspace.isTrusted) {
    showWarning('Training writes files where the workspace tells it to, so it needs a trusted workspace.', {
      'Manage Workspace Trust': () => vscode.commands.executeCommand('workbench.trust.manage'),
    });
    return undefined;
  }

  const config = await chooseConfig(resource);
  if (!config || !(await offerToSave())) return undefined;
  const options = readTrainingOptions(config.fsPath, vscode.workspace.getConfiguration('rerank', config));
  const language = await chooseLanguage(server, memory, config.fsPath);
  if (language === undefined) return undefined;

  const outcome = await trainings.run({ configFile: config.fsPath, language, ...options });
  if (outcome?.status === 'done') panels.show(outcome.runFolder);
  if (outcome?.status === 'failed') reportProblems(language, outcome.problems, log);
  if (outcome?.status === 'crashed') reportCrash(language, outcome.message, log);
  return outcome;
}
