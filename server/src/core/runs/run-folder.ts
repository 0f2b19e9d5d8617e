import { existsSync, lstatSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { readdir, rm } from 'node:fs/promises';
import { hostname } from 'node:os';
import path from 'node:path';
import { InputError } from '../../problems/input-error';
import { accessing } from '../formats/file-errors';

let stagingCount = 0;

/**
 * Lets `write` fill a staging folder, which then takes the run folder's place by renaming. Until then the earlier run
 * is untouched. Whatever the run folder holds under other names is kept.
 */
export function writeRunFolder<Result>(
  runFolder: string,
  write: (staging: string) => Promise<Result>,
): Promise<Result> {
  return accessing('write', runFolder, async () => {
    const folder = throughLinks(runFolder);
    if (existsSync(folder) && !lstatSync(folder).isDirectory()) {
      throw InputError.at({ file: runFolder }, 'cannot-write', 'Cannot write the results here: this is a file.');
    }
    finishSwap(folder);
    await removeAbandonedStaging(folder);
    const staging = `${stagingPrefix(folder)}${process.pid}-${stagingCount++}`;
    mkdirSync(staging, { recursive: true });
    const discard = (): void => rmSync(staging, { recursive: true, force: true });
    process.once('exit', discard);
    try {
      const result = await write(staging);
      if (existsSync(folder)) renameSync(folder, replacedFolder(folder));
      renameSync(staging, folder);
      return result;
    } finally {
      finishSwap(folder);
      process.off('exit', discard);
      discard();
    }
  });
}

/** Where a run's file is, even if a kill came between two renames. Undefined if the run has no such file. */
export function findRunFile(runFolder: string, name: string): string | undefined {
  const folder = throughLinks(runFolder);
  return [runFolder, replacedFolder(folder)].map((place) => path.join(place, name)).find(existsSync);
}

/** Removes what killed runs left beside the run folder. Those of other machines may be alive, and are left. */
export async function removeAbandonedStaging(runFolder: string): Promise<void> {
  const folder = throughLinks(runFolder);
  const prefix = stagingPrefix(folder);
  for (const name of await readdir(path.dirname(folder)).catch(() => [])) {
    const staging = path.join(path.dirname(folder), name);
    if (staging.startsWith(prefix) && !isRunning(parseInt(staging.slice(prefix.length), 10))) {
      await rm(staging, { recursive: true, force: true });
    }
  }
}

/** Moves what the new run did not write out of the replaced folder. Safe to repeat from any point. */
function finishSwap(folder: string): void {
  const replaced = replacedFolder(folder);
  if (!existsSync(replaced)) return;
  if (!existsSync(folder)) return renameSync(replaced, folder);
  for (const name of readdirSync(replaced)) {
    if (!existsSync(path.join(folder, name))) renameSync(path.join(replaced, name), path.join(folder, name));
  }
  rmSync(replaced, { recursive: true });
}

/** A run folder that is a link to another disk stays one: the folder behind it is what gets replaced. */
function throughLinks(folder: string): string {
  return existsSync(folder) ? realpathSync(folder) : path.resolve(folder);
}

function replacedFolder(folder: string): string {
  return hiddenSibling(folder, 'replaced');
}

function stagingPrefix(folder: string): string {
  return hiddenSibling(folder, `staging@${encodeURIComponent(hostname())}@`);
}

function hiddenSibling(folder: string, suffix: string): string {
  return path.join(path.dirname(folder), `.${path.basename(folder)}.${suffix}`);
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
