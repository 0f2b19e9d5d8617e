import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { readdir, readFile, rm } from 'node:fs/promises';
import { hostname } from 'node:os';
import path from 'node:path';
import { InputError } from '../../problems/input-error';
import { accessing, explainFileError } from '../formats/file-errors';
import { RUN_FILE } from './run-record';

let stagingCount = 0;

/**
 * Lets `write` fill a staging folder, and then puts its files into the run folder as one step. Until then the earlier run
 * is untouched. The run folder stays the same folder, with its permissions and whatever it holds under other names.
 */
export function writeRunFolder<Result>(
  runFolder: string,
  write: (staging: string) => Promise<Result>,
): Promise<Result> {
  return accessing('write', runFolder, async () => {
    const folder = throughLinks(runFolder);
    finishCommit(folder);
    if (existsSync(folder)) {
      if (!statSync(folder).isDirectory()) throw refusal(runFolder, 'this is a file.');
      accessSync(folder, constants.W_OK);
    }
    await removeAbandonedStaging(folder);
    const staging = createStaging(folder);
    const discard = (): void => rmSync(staging, { recursive: true, force: true, maxRetries: 3 });
    process.once('exit', discard);
    try {
      const result = await write(staging);
      await checkReplaceable(folder, staging);
      finishCommit(folder);
      renameSync(staging, hiddenSibling(folder, 'complete'));
      finishCommit(folder);
      return result;
    } finally {
      process.off('exit', discard);
      discard();
    }
  });
}

/** Where a run's file is, even if a kill came between two renames. Undefined if the run has no such file. */
export function findRunFile(runFolder: string, name: string): string | undefined {
  return foldersOfRun(runFolder)
    .map((place) => path.join(place, name))
    .find(existsSync);
}

/** The run folder, and where a kill may have left its files. The newest files are in the first. */
export function foldersOfRun(runFolder: string): string[] {
  const folder = throughLinks(runFolder);
  return [hiddenSibling(folder, 'complete'), runFolder, hiddenSibling(folder, 'updating')];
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

function createStaging(folder: string): string {
  const staging = `${stagingPrefix(folder)}${process.pid}-${stagingCount++}`;
  try {
    mkdirSync(staging, { recursive: true });
    return staging;
  } catch (error) {
    throw explainFileError(error, 'write', path.dirname(folder));
  }
}

async function checkReplaceable(folder: string, staging: string): Promise<void> {
  for (const file of readdirSync(staging).map((name) => path.join(folder, name))) {
    if (statSync(file, { throwIfNoEntry: false })?.isDirectory()) throw refusal(file, 'a folder is in the way.');
  }
  const [earlier, next] = await Promise.all([folder, staging].map(formatOfRun));
  if (earlier !== undefined && earlier !== next)
    throw refusal(folder, `the folder holds another kind of run (${earlier}).`);
}

async function formatOfRun(folder: string): Promise<string | undefined> {
  const record = await readFile(path.join(folder, RUN_FILE), 'utf8').catch(() => '');
  return /^\{\s*"format": "(.*?)"/.exec(record)?.[1];
}

/**
 * Moves a complete run's files in while the folder is out of sight, so that nobody sees two runs mixed. Safe to repeat
 * from any point.
 */
function finishCommit(folder: string): void {
  const [complete, updating] = [hiddenSibling(folder, 'complete'), hiddenSibling(folder, 'updating')];
  if (existsSync(complete)) {
    if (!existsSync(folder) && !existsSync(updating)) return renameSync(complete, folder);
    if (!existsSync(updating)) renameSync(folder, updating);
    for (const name of readdirSync(complete)) renameSync(path.join(complete, name), path.join(updating, name));
    // Renaming a hard link onto its twin leaves it where it was.
    rmSync(complete, { recursive: true });
  }
  if (existsSync(updating)) renameSync(updating, folder);
}

/** A run folder that is a link to another disk stays one: the folder behind it is what gets written. */
function throughLinks(folder: string): string {
  return existsSync(folder) ? realpathSync(folder) : path.resolve(folder);
}

function stagingPrefix(folder: string): string {
  return hiddenSibling(folder, `staging@${encodeURIComponent(hostname())}@`);
}

function hiddenSibling(folder: string, suffix: string): string {
  return path.join(path.dirname(folder), `.${path.basename(folder)}.${suffix}`);
}

function refusal(file: string, cause: string): InputError {
  return InputError.at({ file }, 'cannot-write', `Cannot write the results here: ${cause}`);
}

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
