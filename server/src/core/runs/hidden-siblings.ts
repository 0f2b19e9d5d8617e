import { hostname } from 'node:os';
import path from 'node:path';

type Purpose = 'staging' | 'lock';

let ownedCount = 0;

export function hiddenSibling(folder: string, suffix: string): string {
  return path.join(path.dirname(folder), `.${path.basename(folder)}.${suffix}`);
}

/** A new path beside `folder`, which names this machine and this process. */
export function ownedSibling(folder: string, purpose: Purpose): string {
  return `${localPrefix(folder, purpose)}${process.pid}-${ownedCount++}`;
}

/** How those paths start, whoever owns them. */
export function siblingPrefix(folder: string, purpose: Purpose): string {
  return hiddenSibling(folder, `${purpose}@`);
}

/** Whether `sibling` belongs to a process that has ended. Of other machines' processes that cannot be known. */
export function isAbandoned(sibling: string, folder: string, purpose: Purpose): boolean {
  const prefix = localPrefix(folder, purpose);
  return sibling.startsWith(prefix) && !isRunning(parseInt(sibling.slice(prefix.length), 10));
}

function localPrefix(folder: string, purpose: Purpose): string {
  return `${siblingPrefix(folder, purpose)}${encodeURIComponent(hostname())}@`;
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
