import os from 'node:os';
import { startWatchdog } from '../../jobs/process/start-watchdog';
import { KILL_SECONDS, LAUNCHER_PIPE_VARIABLE, STOP_SIGNALS } from './stopping';

/** Work in progress, which must finish its cleanup before the process exits. */
const activeWork = new Set<AbortController>();
let exitStatus: number | undefined;

/**
 * Exits with status 128 + the signal number on SIGINT, SIGTERM or SIGHUP, and when the launcher asks. The exit is
 * immediate, unless work started by `withInterruption` is running.
 */
export function exitOnSignals(v8Flags?: string): void {
  const interrupt = (signal: NodeJS.Signals): void => {
    watchdog?.postMessage('stopping');
    exitStatus ??= 128 + os.constants.signals[signal];
    for (const controller of activeWork) controller.abort();
    exitIfInterrupted();
  };
  const pipe = process.env[LAUNCHER_PIPE_VARIABLE];
  const watchdog = pipe ? startWatchdog({ pipe: Number(pipe), graceSeconds: KILL_SECONDS, v8Flags }) : undefined;
  watchdog?.on('message', () => interrupt('SIGTERM')).unref();
  // Ctrl-C reaches the whole process group.
  for (const signal of STOP_SIGNALS) process.on(signal, interrupt);
}

/**
 * Gives `work` a signal that Ctrl-C aborts. The command then exits as soon as the work has settled. Short work that
 * writes a user's files may ignore the signal, so that it is not stopped halfway.
 */
export async function withInterruption<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  activeWork.add(controller);
  try {
    return await work(controller.signal);
  } finally {
    activeWork.delete(controller);
    exitIfInterrupted();
  }
}

/** `process.exit` runs the exit hooks, which remove partial files and restore the terminal. */
function exitIfInterrupted(): void {
  if (exitStatus !== undefined && activeWork.size === 0) process.exit(exitStatus);
}
