import fs from 'node:fs/promises';
import path from 'node:path';

/** Hidden folders and installed packages do not contain the user's own sources. */
export function isSkippedFolder(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

/**
 * Yields the files below `folder` whose names pass `isWanted`, in a fixed order. Skips unreadable folders. Does not
 * follow links to folders, which may form a cycle or lead to a build's copy of the same sources.
 */
export async function* walk(folder: string, isWanted: (name: string) => boolean): AsyncGenerator<string> {
  const entries = await fs.readdir(folder, { withFileTypes: true }).catch(() => []);
  for (const entry of entries.sort((left, right) => (left.name < right.name ? -1 : 1))) {
    if (entry.isDirectory()) {
      if (!isSkippedFolder(entry.name)) yield* walk(path.join(folder, entry.name), isWanted);
    } else if (isWanted(entry.name)) {
      yield path.join(folder, entry.name);
    }
  }
}

export function isWithin(target: string, folder: string): boolean {
  const relative = path.relative(folder, target);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}
