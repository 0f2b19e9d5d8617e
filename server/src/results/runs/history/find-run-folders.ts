import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { RUN_FILE } from '../folder/run-files';
import { restoreRunFolder } from '../folder/run-folder';
import { FINAL_FILES } from '../original/original-output';
import { HISTORY_FOLDER } from './run-history';

/** The temporary names that a run folder has during a commit. */
const COMMIT_FOLDER_NAME = /^\.(.+)\.(complete|updating)$/;

/**
 * Follow links to an output folder and to a language's folder, which may be on other disks. More links may form a
 * cycle.
 */
const MAX_LINKS = 2;

/** The folders at or below `root` that may contain a run. Skips unreadable folders. */
export async function findRunFolders(root: string): Promise<string[]> {
  return [...new Set(await search(root, 0))];
}

/** Restores the runs directly in an output folder that a kill left out of sight. */
export async function restoreRunFoldersIn(outputFolder: string): Promise<void> {
  for (const name of await readdir(outputFolder).catch(() => [])) {
    const moving = COMMIT_FOLDER_NAME.exec(name);
    if (moving) restoreRunFolder(path.resolve(outputFolder, moving[1]));
  }
}

async function search(folder: string, links: number): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const found = await Promise.all(
    entries.map(async (entry) => {
      const { name } = entry;
      if ((name === RUN_FILE || FINAL_FILES.includes(name)) && !entry.isDirectory()) return [folder];
      const moving = COMMIT_FOLDER_NAME.exec(name);
      if (moving) return [path.join(folder, moving[1])];
      if (name === 'node_modules' || (name.startsWith('.') && name !== HISTORY_FOLDER)) return [];
      if (entry.isDirectory()) return search(path.join(folder, name), links);
      return entry.isSymbolicLink() && links < MAX_LINKS ? search(path.join(folder, name), links + 1) : [];
    }),
  );
  return found.flat();
}
