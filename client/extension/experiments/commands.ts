import type * as vscode from 'vscode';
import type { ExperimentRequest, ExperimentResult } from '../../../server/src/protocol/experiments';
import type { TrainOutcome } from '../../../server/src/protocol/requests';
import { completeStep } from '../feedback/walkthrough';
import type { TrainingServices } from '../training/trainings';
import {
  askCrossLanguage,
  askForOneLanguage,
  askSweep,
  type ExperimentPrompt,
  type ExperimentServices,
} from './ask-experiment';
import { askTranslation } from './ask-translation';

type Command = (services: ExperimentServices, resource?: vscode.Uri) => Promise<unknown>;

const names: Record<ExperimentRequest['experiment'], string> = {
  features: 'the feature evaluation',
  curve: 'the learning curve',
  cross: 'the models across languages',
  sweep: 'the sweep',
  translate: 'the translation',
};

/** The experiment commands by id. Each prompts for its inputs, and returns undefined if the user cancels. */
export const experimentCommands: Record<string, Command> = {
  'rerank.evaluateFeatures': createCommand(askForOneLanguage('features', 'Evaluate features')),
  'rerank.learningCurve': createCommand(askForOneLanguage('curve', 'Learning curve')),
  'rerank.crossLanguage': createCommand(askCrossLanguage),
  'rerank.sweep': createCommand(askSweep),
  'rerank.translate': createCommand(askTranslation),
};

export function runExperiment(
  { server, trainings }: TrainingServices,
  request: ExperimentRequest,
): Promise<TrainOutcome<ExperimentResult> | undefined> {
  return trainings.run({
    verb: 'Running',
    name: names[request.experiment],
    configFile: request.experiment === 'translate' ? request.runFolder : request.configFile,
    // A placeholder, since the server chooses the real folder. It stops one kind of experiment from running twice at
    // once.
    runFolder: `${request.subdirectory}/experiments/${request.experiment}`,
    request: (trainingId, token) => server.request('rerank/experiment', { trainingId, request }, token),
  });
}

function createCommand(ask: ExperimentPrompt): Command {
  return async (services, resource) => {
    const request = await ask(services, resource);
    const outcome = request && (await runExperiment(services, request));
    if (outcome?.status === 'done') completeStep('experiment');
    return outcome;
  };
}
