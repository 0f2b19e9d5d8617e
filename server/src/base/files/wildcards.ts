import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { isSystemFile } from './folders';

/**
 * The sorted paths that match `pattern`, ignoring case. As on Windows, only `*` and `?` are special, so that a folder may
 * be called `Texts [old] (2)`. Hidden files and the lock files of Office are left out.
 */
export function expandWildcards(pattern: string): string[] {
  const { root } = path.parse(pattern);
  let found = [root];
  for (const part of pattern.slice(root.length).split(/[\\/]/)) {
    found = found.flatMap((folder) =>
      (/[*?]/.test(part) ? namesMatching(folder, part) : [part]).map((name) => path.join(folder, name)),
    );
  }
  return found.filter(existsSync);
}

function namesMatching(folder: string, part: string): string[] {
  const source = part
    .replace(/[$()+.[\]^{|}]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  const matcher = new RegExp(`^${source}$`, 'iu');
  try {
    return readdirSync(folder || '.')
      .filter((name) => matcher.test(name) && (part.startsWith('.') || !isSystemFile(name)))
      .sort();
  } catch {
    return [];
  }
}
