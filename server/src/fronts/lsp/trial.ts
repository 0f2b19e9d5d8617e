import type { Connection } from 'vscode-languageserver/node';
import { debugTrainer } from '../../jobs/process/debug-trainer';
import type { OnJobEvent } from '../../jobs/process/job';
import { ResidentTrainer } from '../../jobs/process/resident-trainer';
import type { TrialJob } from '../../project/trial-spec';
import type { TrialRequest } from '../../protocol/trial';
import { handleRequest, notify } from './custom-messages';
import { notifierOf, outcomeOfError, signalOf } from './job-requests';
import type { Workspace } from './workspace';

/** A feature that prints in `score` prints a line for every pair. */
const MAX_OUTPUT_LINES = 500;

export function serveTrial(connection: Connection, workspace: Workspace): void {
  const trainer = new ResidentTrainer();

  function jobOf(trial: TrialRequest): TrialJob {
    const { runFolder, file = runFolder } = trial;
    return { ...trial, workingDirectory: workspace.workingDirectoryOf(file), types: [...workspace.folders] };
  }

  handleRequest(connection, 'rerank/tryFeature', async ({ trainingId, ...trial }, token) => {
    try {
      const summary = await trainer.run(
        { kind: 'trial', request: jobOf(trial) },
        withUserOutputOnly(notifierOf(connection, trainingId)),
        signalOf(token),
      );
      return { status: 'done', runFolder: trial.runFolder, summary };
    } catch (error) {
      return outcomeOfError(error);
    }
  });

  handleRequest(connection, 'rerank/debugFeature', async ({ trainingId, word, ...trial }, token) => {
    try {
      const summary = await debugTrainer(
        { kind: 'featureValues', request: { ...jobOf(trial), word } },
        withUserOutputOnly(notifierOf(connection, trainingId)),
        (address) => notify(connection, 'rerank/waitingForDebugger', { trainingId, address }),
        signalOf(token),
      );
      return { status: 'done', runFolder: trial.runFolder, summary };
    } catch (error) {
      return outcomeOfError(error);
    }
  });
}

/** Drops our own log, and all but the first lines of the user's output. */
function withUserOutputOnly(onEvent: OnJobEvent): OnJobEvent {
  let lines = 0;
  return (event) => {
    if (event.type === 'log') return;
    if (event.type !== 'note' || ++lines <= MAX_OUTPUT_LINES) onEvent(event);
    else if (lines === MAX_OUTPUT_LINES + 1)
      onEvent({ type: 'note', line: `(Only the first ${MAX_OUTPUT_LINES} lines are shown.)` });
  };
}
