import { realpath } from 'node:fs/promises';
import path from 'node:path';
import type { RunEntry } from '../../../protocol/run-list';
import { findRunFolders } from './find-run-folders';
import { readRunEntry } from './run-entry';

/** Every run in or below these folders, newest first. Only records are read, and a damaged one is listed as such. */
export async function listRuns(...folders: string[]): Promise<RunEntry[]> {
  const found = await Promise.all(folders.map((folder) => findRunFolders(path.resolve(folder))));
  const runs: RunEntry[] = [];
  for (const runFolder of await withoutAliases(found.flat())) {
    const run = await readRunEntry(runFolder);
    if (run) runs.push(run);
  }
  // An interrupted run can leave a copy of the latest run in the history. List it only once.
  const latest = new Set(runs.filter(({ isEarlier }) => !isEarlier).map(identityOf));
  return runs
    .filter((run) => !(run.isEarlier && latest.has(identityOf(run))))
    .sort((left, right) => right.finished.localeCompare(left.finished));
}

/** The readable runs of the same language in the same output folder, newest first. */
export async function listOtherRuns(runFolder: string): Promise<RunEntry[]> {
  const run = await readRunEntry(path.resolve(runFolder));
  if (run?.kind !== 'language') return [];
  return (await listRuns(run.outputFolder)).filter(
    (other) => other.kind === 'language' && other.name === run.name && !other.damage && !isSameRun(other, run),
  );
}

function isSameRun(left: RunEntry, right: RunEntry): boolean {
  return identityOf(left) === identityOf(right);
}

function identityOf({ outputFolder, place, finished }: RunEntry): string {
  return JSON.stringify([outputFolder, place, finished]);
}

/** If several paths lead to the same folder through links, keeps only the shortest. */
async function withoutAliases(folders: string[]): Promise<string[]> {
  const byTarget = new Map<string, string>();
  for (const folder of folders.toSorted((left, right) => right.length - left.length)) {
    byTarget.set(await realpath(folder).catch(() => folder), folder);
  }
  return [...byTarget.values()];
}
