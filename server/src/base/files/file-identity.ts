import { realpathSync, statSync } from 'node:fs';
import path from 'node:path';

/** The usual file systems of these platforms ignore case. */
const IGNORES_CASE = process.platform === 'win32' || process.platform === 'darwin';

/**
 * A key that is equal for all paths to the same file, whatever their case and the links on the way. A file that does not
 * exist yet is identified by its folder and its name.
 */
export function identityOf(file: string): string {
  const location = path.resolve(file);
  try {
    const { dev, ino } = statSync(location, { bigint: true });
    // Some network drives give every file the number 0.
    return ino === 0n ? foldCase(realpathSync.native(location)) : `${dev} ${ino}`;
  } catch {
    const folder = path.dirname(location);
    return folder === location ? foldCase(location) : `${identityOf(folder)}/${foldCase(path.basename(location))}`;
  }
}

export function isSameFile(left: string, right: string): boolean {
  return identityOf(left) === identityOf(right);
}

/** Whether `file` is `container`, or is stored somewhere below it. */
export function isStoredIn(file: string, container: string): boolean {
  const wanted = identityOf(container);
  for (let at = realPathOf(file); identityOf(at) !== wanted; at = path.dirname(at))
    if (at === path.dirname(at)) return false;
  return true;
}

/** The path without links or Windows' short names. A path that cannot be resolved is only made absolute. */
export function realPathOf(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return path.resolve(file);
  }
}

function foldCase(name: string): string {
  return IGNORES_CASE ? name.toLowerCase() : name;
}
