import { realpath } from 'node:fs/promises';
import path from 'node:path';
import { isWithin } from '../../../base/files/walk';
import type { OtherRun, RunEntry } from '../../../protocol/run-list';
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

/** The readable runs of the same language, in the same output folder or below one of `roots`, newest first. */
export async function listOtherRuns(runFolder: string, roots: readonly string[] = []): Promise<OtherRun[]> {
  const run = await readRunEntry(path.resolve(runFolder));
  if (run?.kind !== 'language') return [];
  const others = (await listRuns(run.outputFolder, ...roots)).filter((other) => isComparable(other, run));
  // The run itself may be listed under another path, through a link.
  const target = await realpath(run.runFolder).catch(() => run.runFolder);
  const targets = await Promise.all(others.map((other) => realpath(other.runFolder).catch(() => other.runFolder)));
  return others.filter((_, index) => targets[index] !== target).map((other) => withLocation(other, run, roots));
}

export function isComparable(other: RunEntry, run: RunEntry): boolean {
  return other.kind === 'language' && other.name === run.name && !other.damage && !isSameRun(other, run);
}

/** Says where `other` is, if it is not in the output folder of `run`. The path starts with the name of its root. */
export function withLocation(other: RunEntry, run: RunEntry, roots: readonly string[]): OtherRun {
  const { outputFolder } = other;
  if (outputFolder === run.outputFolder) return other;
  const root = roots.find((each) => isWithin(outputFolder, each)) ?? outputFolder;
  return { ...other, elsewhere: path.relative(path.dirname(root), outputFolder).replaceAll(path.sep, '/') };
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
