import path from 'node:path';
import { Worker } from 'node:worker_threads';

export interface WatchdogSettings {
  /** The file descriptor of the pipe to the parent. */
  pipe: number;
  /** How long after the pipe closes the process is killed. */
  graceSeconds: number;
}

/** The watchdog sends a message when this process must stop. Reply with any message before cleaning up. */
export function startWatchdog(workerData: WatchdogSettings): Worker {
  // By default, a thread reserves far more address space for its code than this one needs.
  const resourceLimits = { codeRangeSizeMb: 8 };
  return new Worker(path.join(__dirname, 'watchdog.js'), { workerData, resourceLimits, execArgv: [] });
}
