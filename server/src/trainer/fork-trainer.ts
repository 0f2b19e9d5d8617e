import { fork } from 'node:child_process';
import path from 'node:path';
import readline from 'node:readline';
import { removeAbandonedStaging } from '../core/runs/run-folder';
import type { TrainOutcome } from '../messages/requests';
import type { LoadedSettings } from '../project/config-file';
import type { TrainingListener } from '../project/run-training';
import { runFolderOf } from '../settings/train-settings';
import { outcomeOfError, type TrainerMessage } from './trainer-message';

export interface TrainerContext extends TrainingListener {
  workingDirectory: string;
  signal: AbortSignal;
}

/** Trains in a child process. When this returns, the process has ended and nothing half-written is left. */
export async function forkTrainer(loaded: LoadedSettings, context: TrainerContext): Promise<TrainOutcome> {
  if (context.signal.aborted) return { status: 'cancelled' };
  const outcome = await runChild(loaded, context);
  if (outcome.status === 'cancelled' || outcome.status === 'crashed') {
    await removeAbandonedStaging(runFolderOf(loaded.settings));
  }
  return outcome;
}

function runChild(loaded: LoadedSettings, context: TrainerContext): Promise<TrainOutcome> {
  const { workingDirectory, signal, onProgress, onLog } = context;
  const child = fork(path.join(__dirname, 'trainer.js'), {
    cwd: workingDirectory,
    // The server's own flags may hold a debugger's port.
    execArgv: [],
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    serialization: 'advanced',
    signal,
    killSignal: 'SIGKILL',
  });
  for (const input of [child.stdout, child.stderr]) {
    if (input) readline.createInterface({ input }).on('line', onLog);
  }

  let outcome: TrainOutcome | undefined;
  child.on('message', (message: TrainerMessage) => {
    if (message.type === 'progress') onProgress(message.progress);
    else if (message.type === 'log') onLog(message.line);
    else outcome = message.outcome;
  });
  child.on('error', (error) => {
    if (!signal.aborted) outcome ??= outcomeOfError(error);
  });
  child.once('spawn', () => child.send(loaded));

  return new Promise((resolve) => {
    child.on('close', (code, killedBy) => {
      resolve(outcome ?? (signal.aborted ? { status: 'cancelled' } : crashOf(code, killedBy)));
    });
  });
}

function crashOf(code: number | null, killedBy: NodeJS.Signals | null): TrainOutcome {
  const how = killedBy === null ? `ended with status ${code}` : `was stopped by ${killedBy}`;
  const likelyCause = killedBy === 'SIGKILL' || killedBy === 'SIGABRT' ? ' It may have run out of memory.' : '';
  return { status: 'crashed', message: `The trainer ${how}.${likelyCause}` };
}
