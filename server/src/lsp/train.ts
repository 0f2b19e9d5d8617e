import type { CancellationToken, Connection } from 'vscode-languageserver/node';
import type { TrainOutcome, TrainParams } from '../messages/requests';
import { InputError } from '../problems/input-error';
import { loadTrainSettings } from '../project/config-file';
import { runFolderOf } from '../settings/train-settings';
import { forkTrainer } from '../trainer/fork-trainer';
import { outcomeOfError, type Job, type SummaryOf } from '../trainer/trainer-message';
import { answer, notify } from './custom-messages';
import type { Workspace } from './workspace';

/** The requests that run in the trainer. */
export function serveTrain(connection: Connection, workspace: Workspace): void {
  const busyFolders = new Set<string>();

  async function run<Given extends Job>(
    job: Given,
    trainingId: string,
    token: CancellationToken,
  ): Promise<TrainOutcome<SummaryOf<Given>>> {
    const { runFolder, configFile } = job;
    if (busyFolders.has(runFolder)) {
      const message = `Another training is writing to ${runFolder}. Wait for it, or cancel it.`;
      throw InputError.at({ file: configFile }, 'already-training', message);
    }

    busyFolders.add(runFolder);
    try {
      return await forkTrainer(job, {
        signal: signalOf(token),
        onProgress: (progress) => notify(connection, 'rerank/trainProgress', { trainingId, ...progress }),
        onLog: (line) => notify(connection, 'rerank/trainLog', { trainingId, line }),
      });
    } finally {
      busyFolders.delete(runFolder);
    }
  }

  async function train({ trainingId, ...params }: TrainParams, token: CancellationToken): Promise<TrainOutcome> {
    const request = { ...params, workingDirectory: workspace.workingDirectoryOf(params.configFile) };
    const { settings } = await loadTrainSettings(request);
    return run({ kind: 'language', ...request, runFolder: runFolderOf(settings) }, trainingId, token);
  }

  answer(connection, 'rerank/train', (params, token) => train(params, token).catch(outcomeOfError));
  answer(connection, 'rerank/runSpec', ({ trainingId, configFile, runFolder }, token) => {
    const workingDirectory = workspace.workingDirectoryOf(configFile);
    return run({ kind: 'spec', configFile, runFolder, workingDirectory }, trainingId, token).catch(outcomeOfError);
  });
}

function signalOf(token: CancellationToken): AbortSignal {
  if (token.isCancellationRequested) return AbortSignal.abort();
  const controller = new AbortController();
  token.onCancellationRequested(() => controller.abort());
  return controller.signal;
}
