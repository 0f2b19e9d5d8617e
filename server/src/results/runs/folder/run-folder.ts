import { existsSync, lstatSync, mkdirSync, readFileSync, readlinkSync, realpathSync, rmSync } from 'node:fs';
import path from 'node:path';

import { accessing } from '../../../base/files/file-errors';
import { flushFile, flushFolder } from '../../../base/files/flush';
import { ifFolderUnlocked, withFolderLock } from '../../../base/files/folder-lock';
import { hiddenSibling, ownedSibling, removeAbandoned } from '../../../base/files/hidden-siblings';
import { declaredFormat, type StoredFormat } from '../../../base/files/stored-format';
import { InputError } from '../../../base/input-error';
import type { Problem } from '../../../base/problem';
import { commit, finishCommit, isCommitUnfinished } from './commit';
import { checkReplaceable } from './replaceable';
import { RUN_FILE, stagedNames } from './run-files';

export interface Replacement {
  /** The format of the new run's record. A folder with another kind of run, or a newer version, is not overwritten. */
  readonly format: StoredFormat;
  /** Called just before the earlier run is replaced. The lock is held, so no other run can replace it in between. */
  readonly beforeReplacing?: () => Promise<void>;
}

/**
 * Lets `write` fill a staging folder, and then moves its files into the run folder. The earlier run is untouched until
 * then. The move takes several renames and is not atomic (see commit.ts and docs/files.md), so concurrent runs
 * take turns under a lock. The run folder keeps its permissions and any files with other names.
 */
export function writeRunFolder<Result>(
  runFolder: string,
  { format, beforeReplacing }: Replacement,
  write: (staging: string) => Promise<Result>,
): Promise<Result> {
  return accessing('write', runFolder, async () => {
    await finishCommitsAbove(runFolder);
    const folder = resolveLinks(runFolder);
    await removeAbandonedStaging(folder);
    await withFolderLock(folder, async () => {
      finishCommit(folder);
      await checkReplaceable(folder, format);
    });
    const staging = ownedSibling(folder, 'staging');
    mkdirSync(staging);
    const discard = (): void => rmSync(staging, { recursive: true, force: true, maxRetries: 3 });
    process.once('exit', discard);
    try {
      const result = await write(staging);
      const names = stagedNames(staging);
      await Promise.all(names.map((name) => flushFile(path.join(staging, name))));
      await flushFolder(staging);
      await withFolderLock(folder, async () => {
        finishCommit(folder);
        await checkReplaceable(folder, format, names);
        await beforeReplacing?.();
        commit(staging, folder);
      });
      await Promise.all([folder, path.dirname(folder)].map(flushFolder));
      return result;
    } catch (error) {
      throw replaceStagingPaths(error, staging, runFolder);
    } finally {
      process.off('exit', discard);
      discard();
    }
  });
}

/** Runs `work` while no training can replace the run. */
export function withRunFolderLock<Result>(runFolder: string, work: () => Promise<Result>): Promise<Result> {
  return accessing('write', runFolder, () => withFolderLock(resolveLinks(runFolder), work));
}

/** The path of a run's file, even after an interrupted commit. Undefined if the run has no such file. */
export function findRunFile(runFolder: string, name: string): string | undefined {
  return foldersOfRun(runFolder)
    .map((place) => path.join(place, name))
    .find(existsSync);
}

/** Like `findRunFile`, but gives the usual path for a missing file, so that a read error names it. */
export function runFilePath(runFolder: string, name: string): string {
  return findRunFile(runFolder, name) ?? path.join(runFolder, name);
}

/** The run folder, and the hidden folders where an interrupted commit may have left its files. Newest files first. */
export function foldersOfRun(runFolder: string): string[] {
  const folder = resolveLinks(runFolder);
  return [hiddenSibling(folder, 'complete'), runFolder, hiddenSibling(folder, 'updating')];
}

/** Removes what killed runs left beside the run folder. */
export function removeAbandonedStaging(runFolder: string): Promise<void> {
  return removeAbandoned(resolveLinks(runFolder), ['staging', 'lock']);
}

/**
 * Brings back a run folder that a kill left out of sight. Does nothing if a live run is moving in, or if the disk cannot
 * be written: `findRunFile` then still finds the run's files.
 */
export function restoreRunFolder(runFolder: string): void {
  const parent = path.dirname(runFolder);
  if (parent !== runFolder && !existsSync(parent)) restoreRunFolder(parent);
  const folder = resolveLinks(runFolder);
  try {
    if (isCommitUnfinished(folder) && isOurCommit(folder)) ifFolderUnlocked(folder, () => finishCommit(folder));
  } catch {
    // Reading must not fail for this. The next training tries again, and reports the cause.
  }
}

/** Other programs may use the same hidden names, and a link under such a name may lead to any folder. */
function isOurCommit(folder: string): boolean {
  const areFolders = foldersOfRun(folder).every(
    (each) => lstatSync(each, { throwIfNoEntry: false })?.isDirectory() ?? true,
  );
  const record = findRunFile(folder, RUN_FILE);
  if (!areFolders || record === undefined) return false;
  return declaredFormat(readFileSync(record, 'utf8'))?.format.startsWith('rerank-lab ') === true;
}

/**
 * With `underlangdir`, a run folder is inside another. Restore the outer one first if its commit was interrupted:
 * creating a new folder in its place would block its recovery.
 */
async function finishCommitsAbove(runFolder: string): Promise<void> {
  const parent = path.dirname(runFolder);
  if (parent === runFolder || existsSync(parent)) return;
  await finishCommitsAbove(parent);
  const folder = resolveLinks(parent);
  if (isCommitUnfinished(folder)) await withFolderLock(folder, () => finishCommit(folder));
}

/** If the run folder is a symbolic link, for example to another disk, we write to its target and keep the link. */
function resolveLinks(folder: string): string {
  try {
    return realpathSync(folder);
  } catch {
    return linkTargetDuringCommit(folder) ?? path.resolve(folder);
  }
}

/** The link's target, even while a commit has renamed it and `realpath` fails. */
function linkTargetDuringCommit(link: string): string | undefined {
  try {
    const target = path.resolve(realpathSync(path.dirname(link)), readlinkSync(link));
    return existsSync(hiddenSibling(target, 'updating')) || existsSync(target) ? target : undefined;
  } catch {
    return undefined;
  }
}

/** Makes errors name the run folder, because the staging folder is deleted before the user sees the message. */
function replaceStagingPaths(error: unknown, staging: string, runFolder: string): unknown {
  const isStaged = ({ file }: Problem): boolean => path.dirname(file) === staging;
  if (!(error instanceof InputError && error.problems.some(isStaged))) return error;
  return new InputError(error.problems.map((each) => (isStaged(each) ? { ...each, file: runFolder } : each)));
}
