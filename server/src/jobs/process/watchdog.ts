// This thread stops its process when the pipe to the parent closes, even if the main thread is busy or stuck in a loop.
import { once } from 'node:events';
import type { Session } from 'node:inspector/promises';
import { Socket } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import type { WatchdogSettings } from './start-watchdog';

const REPLY_TIMEOUT_MILLISECONDS = 300;

const { pipe, graceSeconds, v8Flags } = workerData as WatchdogSettings;

new Socket({ fd: pipe, writable: false })
  .on('error', () => {})
  .on('close', () => {
    // The parent may have exited and be unable to kill us, so we enforce the deadline ourselves.
    setTimeout(() => process.kill(process.pid, 'SIGKILL'), graceSeconds * 1000);
    if (parentPort) void askToStop(parentPort);
  })
  .resume();
if (v8Flags) setFlagsFromString(v8Flags);

/**
 * Asks the main thread to stop, and interrupts it if it does not reply in time. Repeats, because an interruption may
 * abort the reply itself. After a reply it interrupts no more, so that the dispose hooks can run.
 */
async function askToStop(mainThread: MessagePort): Promise<void> {
  const answered = once(mainThread, 'message').then(() => true);
  // Node can be built without the inspector. In that case, only the SIGKILL can stop a stuck main thread.
  const inspector = await import('node:inspector/promises').catch(() => undefined);
  for (;;) {
    mainThread.postMessage('stop');
    if (await Promise.race([answered, delay(REPLY_TIMEOUT_MILLISECONDS, false)])) return;
    if (inspector) await interruptMainThread(new inspector.Session()).catch(() => {});
  }
}

/** Aborts the main thread's current code, without running `finally` blocks. Its event loop keeps running. */
async function interruptMainThread(session: Session): Promise<void> {
  session.connectToMainThread();
  try {
    await session.post('Runtime.terminateExecution');
  } finally {
    session.disconnect();
  }
}
