import { existsSync, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { isWithin } from '../../base/files/walk';
import { isLanguageOutput } from '../../results/runs/folder/run-files';
import { foldersOfRun } from '../../results/runs/folder/run-folder';
import { HYPOTHESES_FILE, LISTS_FILE } from '../../results/runs/records/reranking-record';

/** Whether every file that is read for the run is inside `root` after resolving symlinks. `root` is a real path. */
export function isConfined(runFolder: string, root: string): boolean {
  const folders = foldersOfRun(runFolder).filter(existsSync);
  try {
    const targets = [...folders, ...folders.flatMap(linkedRunFiles)].map((each) => realpathSync.native(each));
    // If the root is itself a run, it has other names while a new run replaces it.
    const allowedFolders = runFolder === root ? foldersOfRun(root) : [root];
    return targets.every((target) => allowedFolders.some((home) => isWithin(target, home)));
  } catch {
    // Reject the run if its paths cannot be resolved.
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
