import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
} from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { accessing } from '../../../base/files/file-errors';
import { withFolderLock } from '../../../base/files/folder-lock';
import { hiddenSibling, ownedSibling, removeAbandoned } from '../../../base/files/hidden-siblings';
import { renameWithRetriesSync } from '../../../base/files/rename';
import { checkVersion, declaredFormat, type StoredFormat } from '../../../base/files/stored-format';
import { InputError } from '../../../base/input-error';
import type { Problem } from '../../../base/problem';
import { RUN_FILE } from './run-files';

export interface Replacement {
  /** The format of the new run's record. A folder with another kind of run, or a newer version, is not overwritten. */
  readonly format: StoredFormat;
  /** Called just before the earlier run is replaced. The lock is held, so no other run can replace it in between. */
  readonly beforeReplacing?: () => Promise<void>;
}

/**
 * Lets `write` fill a staging folder, and then moves its files into the run folder. The earlier run is untouched until
 * then. The move takes several renames and is not atomic (see `finishCommit` and docs/files.md), so concurrent runs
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
      await checkReplaceable(folder, format, []);
    });
    const staging = ownedSibling(folder, 'staging');
    mkdirSync(staging);
    const discard = (): void => rmSync(staging, { recursive: true, force: true, maxRetries: 3 });
    process.once('exit', discard);
    try {
      const result = await write(staging);
      await withFolderLock(folder, async () => {
        finishCommit(folder);
        await checkReplaceable(folder, format, readdirSync(staging));
        await beforeReplacing?.();
        renameWithRetriesSync(staging, hiddenSibling(folder, 'complete'));
        finishCommit(folder);
      });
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

async function checkReplaceable(folder: string, format: StoredFormat, names: string[]): Promise<void> {
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw cannotWriteError(folder, 'this is a file.');
  accessSync(folder, constants.W_OK);
  for (const file of names.map((name) => path.join(folder, name))) {
    if (statSync(file, { throwIfNoEntry: false })?.isDirectory())
      throw cannotWriteError(file, 'a folder has the same name.');
  }
  const record = path.join(folder, RUN_FILE);
  const earlier = declaredFormat(await readFile(record, 'utf8').catch(() => ''));
  if (earlier === undefined) return;
  if (earlier.format !== `rerank-lab ${format.name}`)
    throw cannotWriteError(folder, `the folder holds another kind of run (${earlier.format}).`);
  if (earlier.version !== undefined) checkVersion(record, format, earlier.version);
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
  if (['complete', 'updating'].some((state) => existsSync(hiddenSibling(folder, state))))
    await withFolderLock(folder, () => finishCommit(folder));
}

/**
 * Renames the run folder to `.<name>.updating`, moves the files of `.<name>.complete` into it, and renames it back. So
 * the run folder never shows a mix of two runs, but it is briefly missing. Safe to repeat after an interruption.
 */
function finishCommit(folder: string): void {
  const [complete, updating] = [hiddenSibling(folder, 'complete'), hiddenSibling(folder, 'updating')];
  if (existsSync(complete)) {
    if (!existsSync(folder) && !existsSync(updating)) return renameWithRetriesSync(complete, folder);
    if (!existsSync(updating)) renameWithRetriesSync(folder, updating);
    for (const name of readdirSync(complete))
      renameWithRetriesSync(path.join(complete, name), path.join(updating, name));
    // Files may remain here: a rename does nothing if both paths are hard links to the same file.
    rmSync(complete, { recursive: true });
  }
  if (existsSync(updating)) renameWithRetriesSync(updating, folder);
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

function cannotWriteError(file: string, cause: string): InputError {
  return InputError.at({ file }, 'cannot-write', `Cannot write the results here: ${cause}`);
}
