import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { InputError } from '../../../base/input-error';
import { quote } from '../../../base/quote';
import { scoresOf } from '../../../learning/evaluation/metrics';
import type { RunSummary, Scores, SplitResult } from '../../../protocol/run';
import { readRankComparison, type StoredComparison } from '../rankings/ranking-reports';
import type { Rankings } from '../rankings/rankings-file';
import { collectRankings } from './original-rankings';
import { readRerankedFile, readScoredIndex, type OnWord } from './scored-candidates';

/** What the original script leaves in `<subdirectory>/<language>`. It scores only the test third. */
export interface OriginalOutput {
  readonly summary: RunSummary;
  readonly readTestRankings: () => Promise<Rankings>;
}

type OriginalFiles = Record<'ranks' | 'reranked' | 'index' | 'scores' | 'blindIndex', string>;

const RANKS_FILE = 'test.rankcompare';
const RERANKED_FILE = 'test.reranked.scored';

/** The script writes these last. Rows and scores alone may be unfinished work, or left from a deleted run. */
export const FINAL_FILES: readonly string[] = [RANKS_FILE, RERANKED_FILE];

export function originalFilesIn(folder: string): OriginalFiles {
  return {
    ranks: path.join(folder, RANKS_FILE),
    reranked: path.join(folder, RERANKED_FILE),
    index: path.join(folder, 'test.data.index'),
    scores: path.join(folder, 'test.scores'),
    blindIndex: path.join(folder, 'blind.data.index'),
  };
}

export function isOriginalOutput(folder: string): boolean {
  const { ranks, reranked, index, scores } = originalFilesIn(folder);
  return existsSync(ranks) || existsSync(reranked) || (existsSync(index) && existsSync(scores));
}

/** Uses the script's own ranks if it wrote them, so that the accuracies match those that it printed. */
export async function readOriginalOutput(folder: string): Promise<OriginalOutput> {
  const files = originalFilesIn(folder);
  const stored = existsSync(files.ranks) ? await readRanks(files.ranks) : [];
  let reading: Promise<Rankings> | undefined;
  const readTestRankings = (): Promise<Rankings> => (reading ??= readCandidates(files, stored));

  const { rank, baselineRank } =
    stored.length > 0
      ? { rank: stored.map((word) => word.rank), baselineRank: stored.map((word) => word.baselineRank) }
      : await readTestRankings();
  if (rank.length === 0) {
    throw InputError.at({ file: folder }, 'no-words', 'The output in this folder holds no test word.');
  }
  const message = 'The original script wrote this folder. It ranked only the test words, and kept no reasons.';
  const summary: RunSummary = {
    language: await languageOf(folder),
    test: resultOf([...rank], [...baselineRank]),
    blind: await unscoredResult(files.blindIndex),
    lexicon: null,
    warnings: [{ file: folder, severity: 'warning', code: 'original-output', message }],
  };
  return { summary, readTestRankings };
}

/** The model's scores from the script's own ranks, if it wrote them. The candidates are too large to read for a list. */
export async function readOriginalScores(folder: string): Promise<Scores | undefined> {
  const { ranks } = originalFilesIn(folder);
  const stored = existsSync(ranks) ? await readRanks(ranks) : [];
  return stored.length > 0 ? scoresOf(stored.map(({ rank }) => rank)) : undefined;
}

function readCandidates(
  { ranks, reranked, index, scores }: OriginalFiles,
  stored: StoredComparison[],
): Promise<Rankings> {
  if (existsSync(reranked)) return collectRankings(reranked, (onWord) => readRerankedFile(reranked, onWord), stored);
  const hasScores = existsSync(index) && existsSync(scores);
  const read = (onWord: OnWord): Promise<void> =>
    hasScores ? readScoredIndex(index, scores, onWord) : Promise.resolve();
  return collectRankings(hasScores ? index : ranks, read, stored);
}

async function readRanks(file: string): Promise<StoredComparison[]> {
  const words = await readRankComparison(file);
  const unranked = words.find(({ rank }) => !(rank >= 1));
  if (unranked) throw InputError.at({ file }, 'bad-row', `Expected a model rank for ${quote(unranked.word)}.`);
  return withTrustedBaseline(words);
}

/** Without its lists, the script stores a baseline rank of 0 for every word. */
function withTrustedBaseline(words: StoredComparison[]): StoredComparison[] {
  return words.every(({ baselineRank }) => baselineRank >= 1)
    ? words
    : words.map((word) => ({ ...word, baselineRank: NaN }));
}

function resultOf(ranks: number[], baselineRanks: number[]): SplitResult {
  const ifKnown = (some: number[]): Scores | null => (some.some(Number.isNaN) ? null : scoresOf(some));
  return {
    words: ranks.length,
    reachable: ranks.filter(Number.isFinite).length,
    baseline: ifKnown(baselineRanks),
    model: ifKnown(ranks),
  };
}

async function unscoredResult(index: string): Promise<SplitResult> {
  const result = { words: 0, reachable: 0, baseline: null, model: null };
  if (!existsSync(index)) return result;
  await readScoredIndex(index, undefined, ({ correct }) => {
    result.words++;
    if (correct.includes(true)) result.reachable++;
  });
  return result;
}

/** With `underlangdir` the folder is not named after the language, but one of its files is. */
export async function languageOf(folder: string): Promise<string> {
  const named = (await readdir(folder)).find((name) => /^[^.].*\.NoEnRanked$/.test(name));
  return named === undefined ? path.basename(folder) : path.parse(named).name;
}
