import os from 'node:os';
import path from 'node:path';
import { isWithin, walk } from '../base/files/walk';
import type { Catalog } from '../factory/injection/component';
import type { CatalogReader } from '../factory/typescript/read-catalog';
import { authoringVocabulary } from '../induction/authoring/vocabulary';
import { disk } from './disk';

export function isFactoryFile(name: string): boolean {
  return name.endsWith('.factory.ts');
}

/** Loads the TypeScript compiler, which takes a while. */
export async function loadCatalogReader(): Promise<CatalogReader> {
  const { createCatalogReader } = await import('../factory/typescript/read-catalog');
  return createCatalogReader(authoringVocabulary);
}

export interface TypeSearch {
  /** Absolute. */
  workingDirectory: string;
  /** Additional folders to search for `*.factory.ts` files. */
  types?: readonly string[];
}

/**
 * Searches the folder of `file` and the `types` folders. Also searches the working directory if it contains `file`,
 * unless it is the home folder or above it.
 */
export async function findFactoryFiles(file: string, { workingDirectory, types = [] }: TypeSearch): Promise<string[]> {
  const isProject = isWithin(file, workingDirectory) && !isWithin(os.homedir(), workingDirectory);
  const wanted = [path.dirname(file), ...types, ...(isProject ? ['.'] : [])];
  const folders = [...new Set(wanted.map((folder) => path.resolve(workingDirectory, folder)))];
  const outermost = folders.filter((folder) => !folders.some((other) => other !== folder && isWithin(folder, other)));
  const found = [];
  for (const folder of outermost) for await (const each of walk(folder, isFactoryFile)) found.push(each);
  return found;
}

let reader: Promise<CatalogReader> | undefined;
let latest: { files: string; catalog: Catalog } | undefined;

/** Reuses the last catalog while its files are unchanged, so a command with many specs or languages reads them once. */
export async function readCatalog(factoryFiles: readonly string[]): Promise<Catalog> {
  const stateOf = (files: readonly string[]): string =>
    JSON.stringify([factoryFiles, files.map((file) => disk.textOf(file))]);
  if (latest === undefined || latest.files !== stateOf(latest.catalog.files)) {
    const catalog = (await (reader ??= loadCatalogReader()))(factoryFiles, (file) => disk.textOf(file));
    latest = { files: stateOf(catalog.files), catalog };
  }
  return latest.catalog;
}
