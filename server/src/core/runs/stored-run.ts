import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import type { RunSummary, WordPage, WordQuery, WordRanking, WordSet } from '../../messages/run';
import { InputError } from '../../problems/input-error';
import { rankingsFileName, readRankings } from './rankings-file';
import { findRunFile } from './run-folder';
import { readRunRecord, RUN_FILE } from './run-record';
import { WordIndex } from './word-index';

/** A finished run. Each set of words is read when it is first asked for. */
export interface StoredRun {
  readonly summary: RunSummary;
  words(query: WordQuery): Promise<WordPage>;
  /** Null for a word that the set does not hold. */
  ranking(set: WordSet, word: string, k: number): Promise<WordRanking | null>;
  /** False once another run has replaced this one. */
  isCurrent(): Promise<boolean>;
}

export async function openRun(folder: string): Promise<StoredRun> {
  const runFile = findRunFile(folder, RUN_FILE);
  if (runFile === undefined) throw await noRun(folder);
  const stamp = await stampOf(runFile);
  const { summary } = await readRunRecord(runFile);

  const indices: Partial<Record<WordSet, Promise<WordIndex>>> = {};
  const readIndex = async (set: WordSet): Promise<WordIndex> => {
    const name = rankingsFileName(set);
    return new WordIndex(await readRankings(findRunFile(folder, name) ?? path.join(folder, name)));
  };
  const indexOf = (set: WordSet): Promise<WordIndex> => (indices[set] ??= readIndex(set));
  const holds = (set: WordSet): boolean => (set === 'lexicon' ? summary.lexicon : summary[set].model) !== null;

  return {
    summary,
    words: async (query) => (holds(query.set) ? (await indexOf(query.set)).page(query) : { total: 0, rows: [] }),
    ranking: async (set, word, k) => (holds(set) ? (await indexOf(set)).ranking(word, k) : null),
    isCurrent: async () => (await stampOf(runFile).catch(() => undefined)) === stamp,
  };
}

async function stampOf(file: string): Promise<string> {
  const { ino, mtimeMs, size } = await stat(file);
  return `${ino} ${mtimeMs} ${size}`;
}

async function noRun(folder: string): Promise<InputError> {
  const inside = (await readdir(folder).catch(() => [])).map((name) => path.join(folder, name));
  const nearby = inside.find((candidate) => findRunFile(candidate, RUN_FILE));
  const advice = nearby ? `Did you mean ${nearby}?` : 'Training writes one to <subdirectory>/<language>.';
  return InputError.at({ file: folder }, 'no-run', `There is no run here. ${advice}`);
}
