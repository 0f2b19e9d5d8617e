import os from 'node:os';

/** Work in progress, which must finish its cleanup before the process exits. */
const activeWork = new Set<AbortController>();
let exitStatus: number | undefined;

/**
 * Exits with status 128 + the signal number on SIGINT, SIGTERM or SIGHUP. The exit is immediate, unless work started by
 * `withInterruption` is running.
 */
export function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      exitStatus ??= 128 + os.constants.signals[signal];
      for (const controller of activeWork) controller.abort();
      exitIfInterrupted();
    });
  }
}

/** Gives `work` a signal that Ctrl-C aborts. The command then exits as soon as the work has settled. */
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
