import type { CancellationToken, Connection } from 'vscode-languageserver/node';
import type { TrainOutcome, TrainParams } from '../messages/requests';
import { InputError } from '../problems/input-error';
import { loadTrainSettings } from '../project/config-file';
import { runFolderOf } from '../settings/train-settings';
import { forkTrainer } from '../trainer/fork-trainer';
import { outcomeOfError } from '../trainer/trainer-message';
import { answer, notify } from './custom-messages';
import type { Workspace } from './workspace';

export function serveTrain(connection: Connection, workspace: Workspace): void {
  const busyFolders = new Set<string>();

  async function train({ trainingId, ...request }: TrainParams, signal: AbortSignal): Promise<TrainOutcome> {
    const workingDirectory = workspace.workingDirectoryOf(request.configFile);
    const loaded = await loadTrainSettings({ ...request, workingDirectory });
    const runFolder = runFolderOf(loaded.settings);
    if (busyFolders.has(runFolder)) {
      const message = `Another training is writing to ${runFolder}. Wait for it, or cancel it.`;
      throw InputError.at({ file: loaded.settings.configFile }, 'already-training', message);
    }

    busyFolders.add(runFolder);
    try {
      return await forkTrainer(loaded, {
        workingDirectory,
        signal,
        onProgress: (progress) => notify(connection, 'rerank/trainProgress', { trainingId, ...progress }),
        onLog: (line) => notify(connection, 'rerank/trainLog', { trainingId, line }),
      });
    } finally {
      busyFolders.delete(runFolder);
    }
  }

  answer(connection, 'rerank/train', (params, token) => train(params, signalOf(token)).catch(outcomeOfError));
}

function signalOf(token: CancellationToken): AbortSignal {
  if (token.isCancellationRequested) return AbortSignal.abort();
  const controller = new AbortController();
  token.onCancellationRequested(() => controller.abort());
  return controller.signal;
}
