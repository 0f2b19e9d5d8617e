import { fork, type ChildProcess } from 'node:child_process';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import readline from 'node:readline';
import {
  addressSpaceEnvironment,
  addressSpaceFlags,
  describeAddressSpaceLimit,
  isMemorySignal,
} from '../../base/address-space';
import { removeAbandonedStaging, restoreRunFolder } from '../../results/runs/folder/run-folder';
import type { Job, JobKind, OnJobEvent, ResultOf } from './job';
import { GRACE_SECONDS, PARENT_PIPE_FD, WATCHDOG_FLAG } from './parent-pipe';
import { errorOf, failureOf, type Outcome, type Failure, type TrainerMessage } from './trainer-message';

/**
 * Like `runJob`, but in a child process, whose output is reported as `note` events. It may also throw a `TrainerCrash`,
 * or the reason of `signal`. When the promise settles, the process has ended and its partial files are removed.
 */
export async function forkTrainer<Kind extends JobKind>(
  job: Job<Kind>,
  onEvent: OnJobEvent,
  signal: AbortSignal,
  graceSeconds = GRACE_SECONDS,
): Promise<ResultOf<Kind>> {
  signal.throwIfAborted();
  const { workingDirectory } = job.request;
  const cleanUps: (() => Promise<void>)[] = [];
  const outcome = await runChild(job, signal, graceSeconds, (event) => {
    if (event.type === 'partialFile') cleanUps.push(() => rm(event.path));
    if (event.type === 'runFolder')
      cleanUps.push(() => {
        const runFolder = path.resolve(workingDirectory, event.path);
        restoreRunFolder(runFolder);
        return removeAbandonedStaging(runFolder);
      });
    onEvent(event);
  });
  if (outcome.type === 'result') return outcome.result;
  await Promise.allSettled(cleanUps.map((cleanUp) => cleanUp()));
  signal.throwIfAborted();
  throw errorOf(outcome);
}

function runChild<Kind extends JobKind>(
  job: Job<Kind>,
  signal: AbortSignal,
  graceSeconds: number,
  onEvent: OnJobEvent,
): Promise<Outcome<ResultOf<Kind>>> {
  const child = fork(path.join(__dirname, 'trainer.js'), {
    cwd: job.request.workingDirectory,
    execArgv: nodeFlags(),
    env: addressSpaceEnvironment(),
    stdio: ['ignore', 'pipe', 'pipe', 'ipc', 'pipe'],
    serialization: 'advanced',
  });
  followOutput(child, (line) => onEvent({ type: 'note', line }));
  stopOn(signal, graceSeconds, child);

  let outcome: Outcome<ResultOf<Kind>> | undefined;
  child.on('message', (message: TrainerMessage<ResultOf<Kind>>) => {
    if (message.type === 'event') onEvent(message.event);
    else outcome = message;
  });
  child.on('error', (error) => (outcome ??= failureOf(error)));
  child.once('spawn', () => child.send(job));
  return new Promise((resolve) => child.on('close', (code, killedBy) => resolve(outcome ?? crashOf(code, killedBy))));
}

function nodeFlags(): string[] {
  // Pass on only the heap size: other flags may include a debugger port that is already in use.
  const heapSize = process.execArgv.filter((flag) => /^--max[-_]old[-_]space[-_]size=/.test(flag));
  return [...heapSize, WATCHDOG_FLAG, ...addressSpaceFlags()];
}

function followOutput(child: ChildProcess, onLine: (line: string) => void): void {
  for (const input of [child.stdout, child.stderr]) {
    if (!input) continue;
    readline.createInterface({ input }).on('line', onLine);
    // A process started by user code may keep the pipe open forever.
    child.once('exit', () => setTimeout(() => input.destroy(), 1000).unref());
  }
}

function stopOn(signal: AbortSignal, graceSeconds: number, child: ChildProcess): void {
  const stop = (): void => {
    child.stdio[PARENT_PIPE_FD]?.destroy();
    setTimeout(() => child.kill('SIGKILL'), graceSeconds * 1000).unref();
  };
  signal.addEventListener('abort', stop);
  child.once('close', () => signal.removeEventListener('abort', stop));
}

function crashOf(code: number | null, killedBy: NodeJS.Signals | null): Failure {
  const limit = describeAddressSpaceLimit();
  if (limit && isMemorySignal(killedBy)) return { type: 'crash', message: `There is not enough memory. ${limit}` };
  const how = killedBy === null ? `ended with status ${code}` : `was stopped by ${killedBy}`;
  const likelyCause = killedBy === 'SIGKILL' || killedBy === 'SIGABRT' ? ' It may have run out of memory.' : '';
  return { type: 'crash', message: `The trainer ${how}.${likelyCause}` };
}
