import os from 'node:os';

/** The work that is given time to stop. */
const underWay = new Set<AbortController>();
let exitStatus: number | undefined;

/** Ctrl-C and its kin end the command with 128 + the signal: at once, unless work is under way `withInterruption`. */
export function exitOnSignals(): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      exitStatus ??= 128 + os.constants.signals[signal];
      for (const controller of underWay) controller.abort();
      exitIfInterrupted();
    });
  }
}

/** Gives `work` a signal that Ctrl-C aborts. The command then exits as soon as the work has settled. */
export async function withInterruption<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  underWay.add(controller);
  try {
    return await work(controller.signal);
  } finally {
    underWay.delete(controller);
    exitIfInterrupted();
  }
}

/** Leaving through `process.exit` runs the hooks that remove half-written files and restore the terminal. */
function exitIfInterrupted(): void {
  if (exitStatus !== undefined && underWay.size === 0) process.exit(exitStatus);
}
