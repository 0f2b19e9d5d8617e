import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { explainFileError } from './file-errors';
import { isAbandoned, ownedSibling, siblingPrefix } from './hidden-siblings';

/** A claim that is not renewed for this long is stale: its process was killed, on this machine or another. */
const EXPIRY_MILLISECONDS = 30_000;
const MAX_RETRY_DELAY_MILLISECONDS = 100;

/**
 * Runs `work` while holding the folder's lock, which works across machines that share a disk. Each process writes a claim
 * file with a unique name, and proceeds only if it then sees no other claim. Removing a stale claim therefore never removes
 * a live one. (With proper-lockfile, two processes that both find a stale lock can both get it.)
 */
export async function withFolderLock<Result>(folder: string, work: () => Result | Promise<Result>): Promise<Result> {
  const claim = ownedSibling(folder, 'lock');
  const withdraw = (): void => rmSync(claim, { force: true });
  for (writeClaim(claim); hasOtherClaim(folder, claim); writeClaim(claim)) {
    withdraw();
    await delay(Math.random() * MAX_RETRY_DELAY_MILLISECONDS);
  }
  const renewal = setInterval(() => renew(claim), EXPIRY_MILLISECONDS / 10);
  try {
    return await work();
  } finally {
    clearInterval(renewal);
    withdraw();
  }
}

/** Runs brief `work` under the folder's lock. Does nothing if the lock is taken. */
export function ifFolderUnlocked(folder: string, work: () => void): void {
  const claim = ownedSibling(folder, 'lock');
  writeClaim(claim);
  try {
    if (!hasOtherClaim(folder, claim)) work();
  } finally {
    rmSync(claim, { force: true });
  }
}

function writeClaim(claim: string): void {
  try {
    mkdirSync(path.dirname(claim), { recursive: true });
    writeFileSync(claim, '');
  } catch (error) {
    throw explainFileError(error, 'write', path.dirname(claim));
  }
}

function renew(claim: string): void {
  try {
    writeFileSync(claim, '');
  } catch {
    // Ignored: the locked work writes to the same disk, and will report the error.
  }
}

/** Also removes stale claims. Ages are measured with the disk's clock, because the machines' clocks may differ. */
function hasOtherClaim(folder: string, claim: string): boolean {
  const now = statSync(claim).mtimeMs;
  const others = readdirSync(path.dirname(folder))
    .map((name) => path.join(path.dirname(folder), name))
    .filter((other) => other !== claim && other.startsWith(siblingPrefix(folder, 'lock')));
  for (const other of others) {
    const renewed = statSync(other, { throwIfNoEntry: false })?.mtimeMs;
    if (renewed === undefined) continue;
    if (Math.abs(now - renewed) < EXPIRY_MILLISECONDS && !isAbandoned(other, folder, 'lock')) return true;
    rmSync(other, { force: true });
  }
  return false;
}
