import { lstat, readdir } from 'node:fs/promises';
import path from 'node:path';
import type { RunEntry } from '../../../protocol/run-list';
import { BIN_TABLES, binTablesIn, filesNamed, isLanguageOutput, RUN_FILE } from '../folder/run-files';
import { foldersOfRun } from '../folder/run-folder';
import { storedRelative } from '../records/relocate-paths';
import { HYPOTHESES_FILE, LISTS_FILE } from '../records/reranking-record';
import { readRunRecord } from '../records/run-record';
import { requireRunEntry } from './run-entry';
import { folderInHistory, runLocationOf } from './run-history';

/**
 * The paths to remove to delete a run: its whole folder if that has no other files, or else only the run's own files.
 */
export async function deletablePaths(runFolder: string): Promise<string[]> {
  const run = await requireRunEntry(runFolder);
  const isOutput = await outputTestOf(run);
  // An interrupted run can leave a copy of the latest run in the history. Delete it too, or the run would still be
  // listed.
  const copies = run.kind === 'language' && !run.isEarlier ? [folderInHistory(run, run.finished)] : [];
  const paths = [...foldersOfRun(runFolder), ...copies].map((folder) => deletableIn(folder, isOutput));
  return (await Promise.all(paths)).flat();
}

async function deletableIn(folder: string, isOutput: (name: string) => boolean): Promise<string[]> {
  const files = await filesNamed(folder, isOutput);
  const tables = await binTablesIn(folder);
  const ownTables = tables.filter((table) => isOutput(path.relative(folder, table)));
  const inSubfolder = ownTables.length > 0 ? await folderOrEntries(path.dirname(ownTables[0]), ownTables) : [];
  const isSubfolderLeft = inSubfolder.some((each) => tables.includes(each));
  return isSubfolderLeft ? [...files, ...inSubfolder] : folderOrEntries(folder, [...files, ...inSubfolder]);
}

/** The folder itself, if it holds nothing but these entries. */
async function folderOrEntries(folder: string, entries: string[]): Promise<string[]> {
  const isAll = entries.length > 0 && entries.length === (await readdir(folder)).length;
  return isAll && !(await lstat(folder)).isSymbolicLink() ? [folder] : entries;
}

async function outputTestOf({ kind, runFolder, isOriginal }: RunEntry): Promise<(name: string) => boolean> {
  if (kind === 'experiment') return (name) => name === RUN_FILE;
  if (kind === 'reranking') return (name) => [RUN_FILE, LISTS_FILE, HYPOTHESES_FILE].includes(name);
  const usersOwn = isOriginal ? [] : await usersFilesIn(runFolder).catch(() => outsideScores);
  const tables = Object.values(BIN_TABLES);
  return (name) =>
    tables.includes(name) || (isLanguageOutput(name) && !usersOwn.includes(name.replace(/\.index$/, '')));
}

const outsideScores = ['test.scores', 'test.predictions'];

/**
 * The files to keep: `.data` files that the run read, which the user may have edited, and an external learner's scores.
 */
async function usersFilesIn(runFolder: string): Promise<string[]> {
  const { inputs, settings } = await readRunRecord(path.join(runFolder, RUN_FILE));
  const { outputFolder, place } = runLocationOf(settings);
  const read = Object.keys(inputs)
    .map((file) => storedRelative(outputFolder, file))
    .filter((file) => path.posix.dirname(file) === place);
  return [...read.map((file) => path.basename(file)), ...(settings.config.doClassification ? [] : outsideScores)];
}
