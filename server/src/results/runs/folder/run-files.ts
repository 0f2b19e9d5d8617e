import { readdirSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import path from 'node:path';

export const RUN_FILE = 'run.json';
export const CONCORDANCE_FILE = 'text.concordance';

/** With `byfreq`, the accuracy in each frequency bin. They are a run's only files in a subfolder. */
export const BIN_TABLES = { baseline: path.join('output', 'aggmrr'), model: path.join('output', 'cand') };

/** What the panel and `rerank lookup` read, besides the record. */
const READ_LATER = /^((test|blind|lexicon)\.(rankings|reasons)|(train|lexicon)\.model|lexicon\.tsv|text\.concordance)$/;

const OTHER_OUTPUT = [
  /^(train|lexicon)\.model\.readable$/,
  /^(train|test|blind)\.data(\.index)?$/,
  /^(test|blind)\.rankcompare$/,
  /^test\.(reranked\.scored|scores|predictions)$/,
  /\.NoEnRanked$/,
];

export function isNeededToOpen(name: string): boolean {
  return name === RUN_FILE || READ_LATER.test(name);
}

export function isLanguageOutput(name: string): boolean {
  return isNeededToOpen(name) || OTHER_OUTPUT.some((pattern) => pattern.test(name));
}

/** How a run spells the output that has this name, if case is ignored. */
export function outputSpellingOf(name: string): string {
  return /\.NoEnRanked$/i.test(name) ? name.replace(/\w+$/, 'NoEnRanked') : name.toLowerCase();
}

/**
 * The paths of the regular files in `folder` whose names pass `isWanted`. If `run.json` is included, it comes first.
 */
export async function filesNamed(folder: string, isWanted: (name: string) => boolean): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  return entries
    .filter((entry) => entry.isFile() && isWanted(entry.name))
    .sort((left, right) => Number(right.name === RUN_FILE) - Number(left.name === RUN_FILE))
    .map(({ name }) => path.join(folder, name));
}

/** The paths of the `BIN_TABLES` that the run folder has. */
export async function binTablesIn(folder: string): Promise<string[]> {
  const tables = Object.values(BIN_TABLES).map((name) => path.join(folder, name));
  const found = tables.map((table) => filesNamed(path.dirname(table), (name) => name === path.basename(table)));
  return (await Promise.all(found)).flat();
}

/** The files of a staging folder and of its subfolders, relative to it. */
export function stagedNames(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory()
      ? stagedNames(path.join(folder, entry.name)).map((name) => path.join(entry.name, name))
      : entry.name,
  );
}
