import { access, constants, mkdir, readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { accessing } from './file-errors';

/** Files and folders that operating systems leave behind. */
const SYSTEM_FILE = /^\.|^~\$|^(thumbs\.db|desktop\.ini|__macosx)$/i;

export function isSystemFile(name: string): boolean {
  return SYSTEM_FILE.test(name);
}

export async function isFolder(location: string): Promise<boolean> {
  return (await accessing('read', location, () => stat(location))).isDirectory();
}

/** Makes the folder if need be, and throws an `InputError` unless files can be written there. */
export function checkWritable(folder: string): Promise<void> {
  return accessing('write', folder, async () => {
    await mkdir(folder, { recursive: true });
    await access(folder, constants.W_OK);
  });
}

/** The files below `folder`, except hidden ones. The paths are relative, sorted, and use `/` on every system. */
export async function filesIn(folder: string): Promise<string[]> {
  const files: string[] = [];
  for (const entry of await accessing('read', folder, () => readdir(folder, { withFileTypes: true }))) {
    if (isSystemFile(entry.name)) continue;
    const location = path.join(folder, entry.name);
    if (entry.isFile() || !(await isFolder(location))) files.push(entry.name);
    else for (const name of await filesIn(location)) files.push(`${entry.name}/${name}`);
  }
  return files.sort();
}
