import { existsSync } from 'node:fs';
import path from 'node:path';

/** Where a run's record says that its project and its output folder were, as the system that wrote it spells paths. */
export interface StoredPlaces {
  /** The project is the folder of this file. */
  readonly configFile: string;
  readonly subdirectory: string;
  /** Files that we write to. Inside a project, these never fall back to the project that it was copied from. */
  readonly edited?: readonly string[];
}

/** The path rules of the system that wrote `stored`, which is absolute. */
export function pathRulesOf(stored: string): path.PlatformPath {
  return /^([a-z]:[\\/]|\\\\)/i.test(stored) ? path.win32 : path.posix;
}

/** Like `path.relative`, for two stored paths of any system. It has `/` between the parts. */
export function storedRelative(from: string, to: string): string {
  const rules = pathRulesOf(from);
  return rules.relative(from, to).replaceAll(rules.sep, '/');
}

export function storedFolderOf(file: string): string {
  return pathRulesOf(file).dirname(file);
}

/**
 * Updates the paths in a run's record, now that its output folder is `outputFolder`. Each path is taken relative to the
 * project, so a copied project uses its own files. A file that the copy lacks is read from the original. This goes by
 * names alone: `findProjectFault` confirms by content.
 */
export function relocatePaths<Data>(data: Data, stored: StoredPlaces, outputFolder: string): Data {
  const { configFile, subdirectory, edited = [] } = stored;
  if (subdirectory === outputFolder) return data;
  const [rules, former] = [pathRulesOf(configFile), storedFolderOf(configFile)];
  const project = findProject(stored, outputFolder);

  const move = (text: string): string => {
    if (!rules.isAbsolute(text) || text.includes('\n')) return text;
    if (text === subdirectory) return outputFolder;
    const inOutput = follow(subdirectory, text, outputFolder);
    if (isInside(subdirectory, text) && !isInside(subdirectory, former) && inOutput && existsSync(inOutput))
      return inOutput;
    const moved = project === undefined ? undefined : follow(former, text, project);
    if (moved === undefined) return text;
    const staysWithProject = isInside(former, text) && ([configFile, ...edited].includes(text) || !existsSync(text));
    return staysWithProject || existsSync(moved) ? moved : text;
  };
  return JSON.parse(JSON.stringify(data), (_, value: unknown) => {
    if (typeof value === 'string') return move(value);
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [move(key), each]));
  }) as Data;
}

/**
 * The folder that lies to the output folder as the project did, or else the nearest one above with a config of that name.
 * Undefined if the output folder was moved without its project.
 */
function findProject(
  { configFile, subdirectory, edited = [] }: StoredPlaces,
  outputFolder: string,
): string | undefined {
  const former = storedFolderOf(configFile);
  const holds = (folder: string, file: string): boolean =>
    isInside(former, file) && existsSync(path.resolve(folder, storedRelative(former, file)));
  const expected = follow(subdirectory, former, outputFolder);
  if (expected !== undefined && [configFile, ...edited].some((file) => holds(expected, file))) return expected;
  for (let folder = outputFolder; ; folder = path.dirname(folder)) {
    if (holds(folder, configFile)) return folder;
    if (folder === path.dirname(folder)) return undefined;
  }
}

/** The path that lies to `base` as `to` lay to `from`. Undefined if those two were on different drives. */
function follow(from: string, to: string, base: string): string | undefined {
  const relative = storedRelative(from, to);
  return pathRulesOf(from).isAbsolute(relative) ? undefined : path.resolve(base, relative);
}

function isInside(folder: string, stored: string): boolean {
  const relative = storedRelative(folder, stored);
  return relative.split('/')[0] !== '..' && !pathRulesOf(folder).isAbsolute(relative);
}
