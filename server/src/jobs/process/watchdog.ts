// A thread of the trainer that stops it when the lifeline closes, even if the main thread is caught in a user's loop.
import { once } from 'node:events';
import type { Session } from 'node:inspector/promises';
import { Socket } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { parentPort, type MessagePort } from 'node:worker_threads';
import { GRACE_SECONDS, LIFELINE } from './lifeline';

const PATIENCE_MILLISECONDS = 300;

new Socket({ fd: LIFELINE, writable: false })
  .on('error', () => {})
  .on('close', () => {
    // A parent that is dead cannot do this.
    setTimeout(() => process.kill(process.pid, 'SIGKILL'), GRACE_SECONDS * 1000);
    if (parentPort) void askToStop(parentPort);
  })
  .resume();

/** Asks again after each interruption, which may have hit the answer itself. Once answered, it lets the hooks work. */
async function askToStop(mainThread: MessagePort): Promise<void> {
  const answered = once(mainThread, 'message').then(() => true);
  // Node can be built without the inspector, and then only the kill is left.
  const inspector = await import('node:inspector/promises').catch(() => undefined);
  for (;;) {
    mainThread.postMessage('stop');
    if (await Promise.race([answered, delay(PATIENCE_MILLISECONDS, false)])) return;
    if (inspector) await interruptMainThread(new inspector.Session()).catch(() => {});
  }
}

/** Abandons the code that it is running, with no `finally`, and leaves its event loop alive. */
async function interruptMainThread(session: Session): Promise<void> {
  session.connectToMainThread();
  try {
    await session.post('Runtime.terminateExecution');
  } finally {
    session.disconnect();
  }
}
