import { readdir } from 'node:fs/promises';
import path from 'node:path';

export const RUN_FILE = 'run.json';
export const CONCORDANCE_FILE = 'text.concordance';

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
