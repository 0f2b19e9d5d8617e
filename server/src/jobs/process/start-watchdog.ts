import path from 'node:path';
import { Worker } from 'node:worker_threads';

export interface WatchdogSettings {
  /** The file descriptor of the pipe to the parent. */
  pipe: number;
  /** How long after the pipe closes the process is killed. */
  graceSeconds: number;
  /**
   * V8 flags for the whole process, which the watchdog sets once it has loaded. With other flags than the default, Node
   * cannot use the bytecode of its own modules, so setting them earlier would slow the start.
   */
  v8Flags?: string;
}

/** The watchdog sends a message when this process must stop. Reply with any message before cleaning up. */
export function startWatchdog(workerData: WatchdogSettings): Worker {
  // By default, a thread reserves far more address space for its code than this one needs.
  const resourceLimits = { codeRangeSizeMb: 8 };
  return new Worker(path.join(__dirname, 'watchdog.js'), { workerData, resourceLimits, execArgv: [] });
}
