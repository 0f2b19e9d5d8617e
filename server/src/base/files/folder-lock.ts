import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { explainFileError } from './file-errors';
import { isAbandoned, ownedSibling, siblingPrefix } from './hidden-siblings';

/** A claim that is not renewed for this long is a killed run's, whichever machine it came from. */
const EXPIRY_MILLISECONDS = 30_000;
const LONGEST_PAUSE_MILLISECONDS = 100;

/**
 * Runs `work` while holding the folder's lock, which works across machines that share a disk. Each process writes a claim
 * file with a unique name, and proceeds only if it then sees no other claim. Removing a stale claim therefore never removes
 * a live one. (With proper-lockfile, two processes that both find a stale lock can both get it.)
 */
export async function whileLocked<Result>(folder: string, work: () => Result | Promise<Result>): Promise<Result> {
  const claim = ownedSibling(folder, 'lock');
  const withdraw = (): void => rmSync(claim, { force: true });
  for (writeClaim(claim); hasRival(folder, claim); writeClaim(claim)) {
    withdraw();
    await delay(Math.random() * LONGEST_PAUSE_MILLISECONDS);
  }
  const renewal = setInterval(() => renew(claim), EXPIRY_MILLISECONDS / 10);
  try {
    return await work();
  } finally {
    clearInterval(renewal);
    withdraw();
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
    // The work meets the same disk, and reports it.
  }
}

/** Removes the dead claims that it meets. Ages are by the disk's clock, since those of the machines may differ. */
function hasRival(folder: string, claim: string): boolean {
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
