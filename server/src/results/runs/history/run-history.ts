import { constants, existsSync } from 'node:fs';
import { appendFile, copyFile, link, mkdir, readdir, rm, rmdir } from 'node:fs/promises';
import path from 'node:path';
import { localName } from '../../../base/files/windows-names';
import { runFolderOf, type TrainSettings } from '../../../settings/train-settings';
import { binTablesIn, filesNamed, isLanguageOutput, isNeededToOpen, RUN_FILE } from '../folder/run-files';
import { removeAbandonedStaging, writeRunFolder } from '../folder/run-folder';
import { isOriginalOutput } from '../original/original-output';
import { pathRulesOf, storedRelative } from '../records/relocate-paths';
import { readRunRecord, runFormat } from '../records/run-record';

/** In the output folder. It holds `<place>/<time>/` for each run that a later one replaced. */
export const HISTORY_FOLDER = '.rerank-history';

/** A folder that the user has renamed does not match, so it is never deleted. */
const TIME_NAME = /^\d{4}-\d\d-\d\dT\d\d-\d\d-\d\d\.\d{3}Z$/;

/** Not needed to open the original script's output. Its `train.data` is kept, because it is a sample without a seed. */
const LARGE_FILES = ['test.data', 'blind.data', 'test.predictions'];

/** Where a language's runs go. */
export interface RunLocation {
  readonly outputFolder: string;
  /** `<language>/<underlangdir>`, with `/` between the parts on every system. */
  readonly place: string;
}

/**
 * Links or copies the current run into the history before it is replaced. The run is not moved, so that it cannot be
 * lost if the process is killed.
 */
export async function copyToHistory(settings: TrainSettings, finished: string): Promise<void> {
  if (Number.isNaN(Date.parse(finished))) return;
  const folder = folderInHistory(runLocationOf(settings), finished);
  if (existsSync(path.join(folder, RUN_FILE))) return;
  await writeRunFolder(folder, { format: runFormat }, async (staging) => {
    for (const file of await filesNamed(runFolderOf(settings), isNeededToOpen)) {
      const copy = path.join(staging, path.basename(file));
      await link(file, copy).catch(() => copyFile(file, copy));
    }
  });
}

/**
 * Keeps the original script's output before a run replaces it. The files are copied and not linked, because the script
 * would write into a linked file if it ran again.
 */
export async function copyOriginalToHistory(settings: TrainSettings, finished: string): Promise<void> {
  const [source, folder] = [runFolderOf(settings), folderInHistory(runLocationOf(settings), finished)];
  if (existsSync(folder)) return;
  const isKept = (name: string): boolean => isLanguageOutput(name) && !LARGE_FILES.includes(name);
  await writeRunFolder(folder, { format: runFormat }, async (staging) => {
    for (const file of [...(await filesNamed(source, isKept)), ...(await binTablesIn(source))]) {
      const copy = path.join(staging, path.relative(source, file));
      await mkdir(path.dirname(copy), { recursive: true });
      await copyFile(file, copy, constants.COPYFILE_FICLONE);
    }
    // Only the name of this file tells the language, because a folder in the history is named after a time.
    await appendFile(path.join(staging, localName(`${settings.language}.NoEnRanked`)), '');
  });
}

/**
 * Deletes all but the named runs, the original script's output, and the latest `keepRuns` others. A failed
 * deletion is tried again after the next run.
 */
export async function trimHistory(settings: TrainSettings): Promise<void> {
  const history = historyOf(runLocationOf(settings));
  const names = (await readdir(history).catch(() => [])).filter((name) => TIME_NAME.test(name));
  const folders: string[] = [];
  for (const folder of names.sort().map((name) => path.join(history, name)))
    if (!isOriginalOutput(folder) && !(await isNamed(folder))) folders.push(folder);
  const whole = folders.filter((folder) => existsSync(path.join(folder, RUN_FILE)));
  const kept = whole.reverse().slice(0, settings.config.keepRuns);
  await Promise.allSettled(folders.filter((folder) => !kept.includes(folder)).map(deleteFromHistory));
}

export function folderInHistory(place: RunLocation, finished: string): string {
  return path.join(historyOf(place), new Date(finished).toISOString().replaceAll(':', '-'));
}

/** The time that a folder in the history is named after. Undefined if the user has renamed it. */
export function timeInHistoryOf(runFolder: string): string | undefined {
  const name = path.basename(runFolder);
  const time = name.replace(/T(\d\d)-(\d\d)-/, 'T$1:$2:');
  return TIME_NAME.test(name) && !Number.isNaN(Date.parse(time)) ? time : undefined;
}

/** The location of a run before it went into the history. Undefined for a folder that is not in a history. */
export function formerLocationOf(runFolder: string): RunLocation | undefined {
  const history = path.dirname(runFolder);
  if (path.basename(path.dirname(history)) !== HISTORY_FOLDER) return undefined;
  const place = path.basename(history).replace(/%2F|%25/g, decodeURIComponent);
  return { outputFolder: path.resolve(history, '..', '..'), place };
}

export function runLocationOf(settings: TrainSettings): RunLocation {
  const { subdirectory: outputFolder, language, config } = settings;
  const runFolder = pathRulesOf(outputFolder).join(outputFolder, localName(language), localName(config.underlangdir));
  return { outputFolder, place: storedRelative(outputFolder, runFolder) };
}

/** Escapes `place` into a single folder name, so that an `underlangdir` cannot be mistaken for a timestamp folder. */
export function historyOf({ outputFolder, place }: RunLocation): string {
  return path.join(outputFolder, HISTORY_FOLDER, place.replace(/[%/]/g, encodeURIComponent));
}

async function isNamed(folder: string): Promise<boolean> {
  const record = await readRunRecord(path.join(folder, RUN_FILE)).catch(() => undefined);
  return record?.label !== undefined;
}

/** Deletes the record first, so that a partly deleted run is never listed. Keeps the folder if it has other files. */
async function deleteFromHistory(folder: string): Promise<void> {
  await removeAbandonedStaging(folder);
  for (const file of await filesNamed(folder, isNeededToOpen)) await rm(file);
  await rmdir(folder);
}
