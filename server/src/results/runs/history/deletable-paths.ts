import { lstat, readdir } from 'node:fs/promises';
import path from 'node:path';
import type { RunEntry } from '../../../protocol/run-list';
import { runFolderOf } from '../../../settings/train-settings';
import { filesNamed, isLanguageOutput, RUN_FILE } from '../folder/run-files';
import { foldersOfRun } from '../folder/run-folder';
import { HYPOTHESES_FILE, LISTS_FILE } from '../records/reranking-record';
import { readRunRecord } from '../records/run-record';
import { requireRunEntry } from './run-entry';
import { folderInHistory } from './run-history';

/** What to delete to be rid of a run: its whole folder if that holds nothing else, or else only the files that it wrote. */
export async function deletablePaths(runFolder: string): Promise<string[]> {
  const run = await requireRunEntry(runFolder);
  const isOutput = await outputTestOf(run);
  // A kill can leave the latest run in the history as well, from where it would come back.
  const twins = run.kind === 'language' && !run.isEarlier ? [folderInHistory(run, run.finished)] : [];
  const paths = [...foldersOfRun(runFolder), ...twins].map((folder) => deletableIn(folder, isOutput));
  return (await Promise.all(paths)).flat();
}

async function deletableIn(folder: string, isOutput: (name: string) => boolean): Promise<string[]> {
  const files = await filesNamed(folder, isOutput);
  const isAll = files.length > 0 && files.length === (await readdir(folder)).length;
  return isAll && !(await lstat(folder)).isSymbolicLink() ? [folder] : files;
}

async function outputTestOf({ kind, runFolder }: RunEntry): Promise<(name: string) => boolean> {
  if (kind === 'experiment') return (name) => name === RUN_FILE;
  if (kind === 'reranking') return (name) => [RUN_FILE, LISTS_FILE, HYPOTHESES_FILE].includes(name);
  const usersOwn = await usersFilesIn(runFolder).catch(() => outsideScores);
  return (name) => isLanguageOutput(name) && !usersOwn.includes(name.replace(/\.index$/, ''));
}

const outsideScores = ['test.scores', 'test.predictions'];

/** Rows that the run read may have been edited, and scores come from the user's own learner if the run had none. */
async function usersFilesIn(runFolder: string): Promise<string[]> {
  const { inputs, settings } = await readRunRecord(path.join(runFolder, RUN_FILE));
  const read = Object.keys(inputs).filter((file) => path.dirname(file) === runFolderOf(settings));
  return [...read.map((file) => path.basename(file)), ...(settings.config.doClassification ? [] : outsideScores)];
}
