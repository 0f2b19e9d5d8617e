import { readdir, rm } from 'node:fs/promises';
import { hostname } from 'node:os';
import path from 'node:path';
import { threadId } from 'node:worker_threads';

type Purpose = 'staging' | 'lock' | 'partial';

let ownedCount = 0;

export function hiddenSibling(target: string, suffix: string): string {
  return path.join(path.dirname(target), `.${path.basename(target)}.${suffix}`);
}

/** A unique hidden path beside `target`. It includes the host name and the process id. */
export function ownedSibling(target: string, purpose: Purpose): string {
  return `${localPrefix(target, purpose)}${process.pid}-${threadId}-${ownedCount++}`;
}

/** The prefix of every `ownedSibling` path for this target and purpose, from any machine or process. */
export function siblingPrefix(target: string, purpose: Purpose): string {
  return hiddenSibling(target, `${purpose}@`);
}

/** Whether the process that owns `sibling` has ended. Always false for another machine's process. */
export function isAbandoned(sibling: string, target: string, purpose: Purpose): boolean {
  const prefix = localPrefix(target, purpose);
  return sibling.startsWith(prefix) && !isRunning(parseInt(sibling.slice(prefix.length), 10));
}

/** Removes what killed processes left beside `target`. Skips other machines' files, which may still be in use. */
export async function removeAbandoned(target: string, purposes: readonly Purpose[]): Promise<void> {
  const parent = path.dirname(target);
  for (const name of await readdir(parent).catch(() => [])) {
    const sibling = path.join(parent, name);
    // We may not be allowed to remove another user's files. That must not stop the current work.
    if (purposes.some((purpose) => isAbandoned(sibling, target, purpose)))
      await rm(sibling, { recursive: true, force: true }).catch(() => undefined);
  }
}

function localPrefix(target: string, purpose: Purpose): string {
  return `${siblingPrefix(target, purpose)}${encodeURIComponent(hostname())}@`;
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
