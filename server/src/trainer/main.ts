import { formatResults } from '../core/evaluation/results-table';
import type { TrainOutcome } from '../messages/requests';
import type { Progress } from '../messages/run';
import { InputError } from '../problems/input-error';
import type { LoadedSettings } from '../project/config-file';
import { runTraining } from '../project/run-training';
import { runFolderOf } from '../settings/train-settings';
import { outcomeOfError, type TrainerMessage } from './trainer-message';

// Without the server, nobody is left to read the result or to cancel.
process.on('disconnect', () => process.exit(1));

process.once('message', (loaded: LoadedSettings) => {
  void train(loaded).then((outcome) => send({ type: 'outcome', outcome }, () => process.exit(0)));
});

async function train(loaded: LoadedSettings): Promise<TrainOutcome> {
  try {
    const summary = await runTraining(loaded, { onProgress: progressSender(), onLog: log });
    formatResults(summary).trimEnd().split('\n').forEach(log);
    return { status: 'done', runFolder: runFolderOf(loaded.settings), summary };
  } catch (error) {
    if (error instanceof Error && !(error instanceof InputError)) error.stack?.split('\n').forEach(log);
    return outcomeOfError(error);
  }
}

/** Sends only what a person could see change: a new stage, or another whole percent. */
function progressSender(): (progress: Progress) => void {
  let sent = '';
  return (progress) => {
    const shown = `${progress.stage} ${Math.floor(progress.fraction * 100)}`;
    if (shown !== sent) send({ type: 'progress', progress });
    sent = shown;
  };
}

function log(line: string): void {
  send({ type: 'log', line });
}

function send(message: TrainerMessage, onSent?: () => void): void {
  process.send?.(message, (error: Error | null) => (error ? process.exit(1) : onSent?.()));
}
