import { existsSync, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { isWithin } from '../../base/files/walk';
import { isLanguageOutput } from '../../results/runs/folder/run-files';
import { foldersOfRun } from '../../results/runs/folder/run-folder';
import { HYPOTHESES_FILE, LISTS_FILE } from '../../results/runs/records/reranking-record';

/** Whether all that would be read of a run lies in `root`, a real path, wherever its links lead. */
export function isConfined(runFolder: string, root: string): boolean {
  const folders = foldersOfRun(runFolder).filter(existsSync);
  try {
    const targets = [...folders, ...folders.flatMap(linkedRunFiles)].map((each) => realpathSync.native(each));
    // A root that is itself a run lies under other names while it is replaced.
    const homes = runFolder === root ? foldersOfRun(root) : [root];
    return targets.every((target) => homes.some((home) => isWithin(target, home)));
  } catch {
    // What cannot be seen cannot be vouched for.
    return false;
  }
}

function linkedRunFiles(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isSymbolicLink() && isRunFile(entry.name))
    .map(({ name }) => path.join(folder, name));
}

function isRunFile(name: string): boolean {
  return isLanguageOutput(name) || name === LISTS_FILE || name === HYPOTHESES_FILE;
}
