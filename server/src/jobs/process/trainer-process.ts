import { type ChildProcess, fork } from 'node:child_process';
import path from 'node:path';
import readline from 'node:readline';
import {
  addressSpaceEnvironment,
  addressSpaceFlags,
  describeAddressSpaceLimit,
  isMemorySignal,
} from '../../base/address-space';
import type { Job, JobKind, OnJobEvent, ResultOf } from './job';
import { GRACE_SECONDS, PARENT_PIPE_FD, WATCHDOG_FLAG } from './parent-pipe';
import { type Failure, failureOf, type Outcome, type TrainerMessage } from './trainer-message';

/** A child process that runs one job at a time. It ends after a job, unless the job has `keepsProcess`. */
export class TrainerProcess {
  /** False once the process has ended, or has been told to. */
  isRunning = true;
  private readonly child: ChildProcess;
  private onEvent: OnJobEvent = () => undefined;
  private onOutcome: (outcome: Outcome) => void = () => undefined;

  constructor(
    readonly workingDirectory: string,
    private readonly graceSeconds = GRACE_SECONDS,
    extraFlags: readonly string[] = [],
  ) {
    const child = (this.child = fork(path.join(__dirname, 'trainer.js'), {
      cwd: workingDirectory,
      execArgv: [...nodeFlags(), ...extraFlags],
      env: addressSpaceEnvironment(),
      stdio: ['ignore', 'pipe', 'pipe', 'ipc', 'pipe'],
      serialization: 'advanced',
    }));
    followOutput(child, (line) => this.onEvent({ type: 'note', line }));

    let last: Outcome | undefined;
    child.on('message', (message: TrainerMessage) => {
      if (message.type === 'event') this.onEvent(message.event);
      else if (message.type === 'waiting') this.onOutcome(message.outcome);
      else last = message;
    });
    child.on('error', (error) => (last ??= failureOf(error)));
    child.on('exit', () => (this.isRunning = false));
    child.on('close', (code, killedBy) => this.onOutcome(last ?? crashOf(code, killedBy)));
  }

  /** Aborting `signal` stops the process. If the process ends, it has done so before the promise resolves. */
  run<Kind extends JobKind>(
    job: Job<Kind>,
    signal: AbortSignal,
    onEvent: OnJobEvent,
  ): Promise<Outcome<ResultOf<Kind>>> {
    const stop = (): void => this.stop();
    signal.addEventListener('abort', stop);
    this.onEvent = onEvent;
    if (this.child.pid !== undefined) this.child.send(job);
    return new Promise((resolve) => {
      this.onOutcome = (outcome) => {
        signal.removeEventListener('abort', stop);
        resolve(outcome as Outcome<ResultOf<Kind>>);
      };
    });
  }

  stop(): void {
    this.isRunning = false;
    this.child.stdio[PARENT_PIPE_FD]?.destroy();
    setTimeout(() => this.child.kill('SIGKILL'), this.graceSeconds * 1000).unref();
  }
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

function crashOf(code: number | null, killedBy: NodeJS.Signals | null): Failure {
  const limit = describeAddressSpaceLimit();
  if (limit && isMemorySignal(killedBy)) return { type: 'crash', message: `There is not enough memory. ${limit}` };
  const how = killedBy === null ? `ended with status ${code}` : `was stopped by ${killedBy}`;
  const likelyCause = killedBy === 'SIGKILL' || killedBy === 'SIGABRT' ? ' It may have run out of memory.' : '';
  return { type: 'crash', message: `The trainer ${how}.${likelyCause}` };
}
