import { fork } from 'node:child_process';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import readline from 'node:readline';
import { removeAbandonedStaging } from '../core/runs/run-folder';
import type { TrainOutcome } from '../messages/requests';
import type { TrainingListener } from '../project/run-training';
import { outcomeOfError, type Job, type SummaryOf, type TrainerMessage } from './trainer-message';

export interface TrainerContext extends TrainingListener {
  signal: AbortSignal;
}

/** Trains in a child process. When this returns, the process has ended and nothing half-written is left. */
export async function forkTrainer<Given extends Job>(
  job: Given,
  context: TrainerContext,
): Promise<TrainOutcome<SummaryOf<Given>>> {
  if (context.signal.aborted) return { status: 'cancelled' };
  const partialFiles = new Set<string>();
  const outcome = await runChild<SummaryOf<Given>>(job, context, partialFiles);
  if (outcome.status === 'cancelled' || outcome.status === 'crashed') {
    await removeAbandonedStaging(job.runFolder);
    await Promise.allSettled([...partialFiles].map((file) => rm(file)));
  }
  return outcome;
}

function runChild<Summary>(
  job: Job,
  context: TrainerContext,
  partialFiles: Set<string>,
): Promise<TrainOutcome<Summary>> {
  const { signal, onProgress, onLog } = context;
  const child = fork(path.join(__dirname, 'trainer.js'), {
    cwd: job.workingDirectory,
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

  let outcome: TrainOutcome<Summary> | undefined;
  child.on('message', (message: TrainerMessage<Summary>) => {
    if (message.type === 'progress') onProgress(message.progress);
    else if (message.type === 'log') onLog(message.line);
    else if (message.type === 'partialFile') partialFiles.add(message.file);
    else outcome = message.outcome;
  });
  child.on('error', (error) => {
    if (!signal.aborted) outcome ??= outcomeOfError(error);
  });
  child.once('spawn', () => child.send(job));

  return new Promise((resolve) => {
    child.on('close', (code, killedBy) => {
      resolve(outcome ?? (signal.aborted ? { status: 'cancelled' } : crashOf(code, killedBy)));
    });
  });
}

function crashOf(code: number | null, killedBy: NodeJS.Signals | null): TrainOutcome<never> {
  const how = killedBy === null ? `ended with status ${code}` : `was stopped by ${killedBy}`;
  const likelyCause = killedBy === 'SIGKILL' || killedBy === 'SIGABRT' ? ' It may have run out of memory.' : '';
  return { status: 'crashed', message: `The trainer ${how}.${likelyCause}` };
}
