import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import type { ExplainedCandidate, RunSummary, WordPage, WordQuery, WordRanking, WordSet } from '../../messages/run';
import { InputError } from '../../problems/input-error';
import { rankingsFileName, readRankings, type Rankings } from './rankings-file';
import { findRunFile } from './run-folder';
import { readRunRecord, RUN_FILE, type RunRecord } from './run-record';
import { StoredReasons } from './stored-reasons';
import { WordIndex } from './word-index';

/** A finished run. Each set of words is read when it is first asked for. */
export interface StoredRun {
  readonly summary: RunSummary;
  /** Missing for a folder that we did not write. */
  readonly record?: RunRecord;
  /** Null if the run has not ranked this set. */
  rankings(set: WordSet): Promise<Rankings | null>;
  words(query: WordQuery): Promise<WordPage>;
  /** Null for a word that the set does not hold. */
  ranking(set: WordSet, word: string, k: number): Promise<WordRanking | null>;
  /** The word's 10 best candidates and its correct ones. Null also where the run has no reasons for the set. */
  reasons(set: WordSet, word: string): Promise<ExplainedCandidate[] | null>;
  /** False once another run has replaced this one. */
  isCurrent(): Promise<boolean>;
}

export async function openRun(folder: string): Promise<StoredRun> {
  const runFile = findRunFile(folder, RUN_FILE);
  if (runFile === undefined) throw await noRun(folder);
  const stamp = await stampOf(runFile);
  const record = await readRunRecord(runFile);
  const { summary } = record;

  const sets: Partial<Record<WordSet, Promise<StoredSet>>> = {};
  const setOf = (set: WordSet): Promise<StoredSet> => (sets[set] ??= readSet(folder, set));
  const indexOf = async (set: WordSet): Promise<WordIndex> => (await setOf(set)).index;
  const holds = (set: WordSet): boolean => (set === 'lexicon' ? summary.lexicon : summary[set].model) !== null;

  return {
    summary,
    record,
    rankings: async (set) => (holds(set) ? (await setOf(set)).rankings : null),
    words: async (query) => (holds(query.set) ? (await indexOf(query.set)).page(query) : { total: 0, rows: [] }),
    ranking: async (set, word, k) => (holds(set) ? (await indexOf(set)).ranking(word, k) : null),
    reasons: async (set, word) => (holds(set) ? explain(await setOf(set), word) : null),
    isCurrent: async () => (await stampOf(runFile).catch(() => undefined)) === stamp,
  };
}

interface StoredSet {
  readonly rankings: Rankings;
  readonly index: WordIndex;
  readonly reasons?: StoredReasons;
}

async function readSet(folder: string, set: WordSet): Promise<StoredSet> {
  const locate = (name: string): string => findRunFile(folder, name) ?? path.join(folder, name);
  const rankings = await readRankings(locate(rankingsFileName(set)));
  return {
    rankings,
    index: new WordIndex(rankings),
    reasons: rankings.reasons && new StoredReasons(set, rankings.reasons, locate),
  };
}

async function explain({ index, reasons }: StoredSet, word: string): Promise<ExplainedCandidate[] | null> {
  const id = index.idOf(word);
  if (id === undefined || !reasons) return null;
  return (await reasons.of(id)).map((each) => ({ ...index.candidate(id, each.place), ...each }));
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
