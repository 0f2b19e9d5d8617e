import path from 'node:path';

/** The nearest folder that holds a config and, at any depth, `file`. */
export function projectFolderOf(file: string, configs: readonly string[]): string | undefined {
  const holders = configs.map((config) => path.dirname(config)).filter((folder) => isInside(file, folder));
  return holders.sort((a, b) => b.length - a.length).at(0);
}

export function isInside(file: string, folder: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}
