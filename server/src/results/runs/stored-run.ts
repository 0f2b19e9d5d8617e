import { readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { memoize } from '../../base/collections/memoize';
import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import type { Pair } from '../../inputs/dictionary/pairs';
import type { ConcordancePage, ConcordanceQuery } from '../../protocol/concordance';
import type { ExplainedCandidate, RunSummary, WordPage, WordQuery, WordRanking, WordSet } from '../../protocol/run';
import type { TrainSettings } from '../../settings/train-settings';
import { Concordance } from './concordance/concordance';
import { readConcordanceFile } from './concordance/concordance-file';
import { lostRunError } from './records/no-run';
import { CONCORDANCE_FILE, RUN_FILE } from './folder/run-files';
import { findRunFile, restoreRunFolder, runFilePath } from './folder/run-folder';
import { locateLanguageRun } from './history/run-entry';
import { historyOf } from './history/run-history';
import { isOriginalOutput, originalFilesIn, readOriginalOutput } from './original/original-output';
import { findProjectFault } from './project/confirm-project';
import { locateRecord } from './project/locate-record';
import { storedPairsOf } from './project/project-content';
import { type Rankings, rankingsFileName, readRankings } from './rankings/rankings-file';
import { StoredReasons } from './rankings/stored-reasons';
import { readRunRecord, type RunRecord } from './records/run-record';
import { WordIndex } from './words/word-index';

/** A finished run. Each set of words is read when it is first asked for. */
export interface StoredRun {
  readonly summary: RunSummary;
  /** Missing for the original script's output. Before using a file that it names, ask `projectFault`. */
  readonly record?: RunRecord;
  /** The record with its paths as they were written, which may be on another system. */
  readonly stored?: RunRecord;
  /** The set that words are looked up in. The original script ranks only the test words. */
  readonly lookupSet: WordSet;
  /** Why the files that `record` names are not the run's own. Undefined if they are. */
  projectFault(): Promise<Problem | undefined>;
  /** Null if the run has not ranked this set. */
  rankings(set: WordSet): Promise<Rankings | null>;
  /** Null if the run has not ranked this set. */
  index(set: WordSet): Promise<WordIndex | null>;
  words(query: WordQuery): Promise<WordPage>;
  /** Null for a word that the set does not hold. */
  ranking(set: WordSet, word: string, k: number): Promise<WordRanking | null>;
  /** The word's 10 best candidates and its correct ones. Null if the set lacks the word, or has no reasons. */
  reasons(set: WordSet, word: string): Promise<ExplainedCandidate[] | null>;
  /** Null if the run has no parallel text. */
  concordance(query: ConcordanceQuery): Promise<ConcordancePage | null>;
  parallelText(): Promise<Concordance | null>;
  /** False once another run has replaced this one. */
  isCurrent(): Promise<boolean>;
}

/** Opens a run folder, or an output folder of the original script. */
export async function openRun(folder: string): Promise<StoredRun> {
  restoreRunFolder(folder);
  const stamp = await readChangeStamp(folder);
  const { summary, record, stored, readSet } = await readRunSource(folder);

  const sets: Partial<Record<WordSet, Promise<StoredSet>>> = {};
  const load = async (set: WordSet): Promise<StoredSet> => {
    const rankings = await readSet(set);
    return {
      index: new WordIndex(rankings, summary.language, rankings.calibration ?? summary.calibration),
      reasons: rankings.reasons && new StoredReasons(set, rankings.reasons, (name) => runFilePath(folder, name)),
    };
  };
  const readConcordance = memoize(
    async () =>
      new Concordance(await readConcordanceFile(runFilePath(folder, CONCORDANCE_FILE)), record?.settings.config ?? {}),
  );
  const setOf = (set: WordSet): Promise<StoredSet> => (sets[set] ??= load(set));
  const holds = (set: WordSet): boolean => (set === 'lexicon' ? summary.lexicon : summary[set].model) !== null;
  const index = async (set: WordSet): Promise<WordIndex | null> => (holds(set) ? (await setOf(set)).index : null);

  const readStoredPairs = async (): Promise<Pair[]> => {
    const words = (await index('lexicon')) ?? (await index('test'));
    return words ? storedPairsOf(words.rankings) : [];
  };
  let isConfirmed = false;

  return {
    summary,
    record,
    stored,
    lookupSet: record ? 'lexicon' : 'test',
    async projectFault() {
      // A fault is not remembered, because the user may put the right files in place.
      const fault = record && stored && !isConfirmed && (await findProjectFault({ record, stored, readStoredPairs }));
      isConfirmed = !fault;
      return fault || undefined;
    },
    index,
    rankings: async (set) => (await index(set))?.rankings ?? null,
    words: async (query) => (await index(query.set))?.page(query) ?? { total: 0, rows: [], counts: {}, sorts: [] },
    async ranking(set, word, k) {
      const words = await index(set);
      const id = words?.idOf(word);
      return words && id !== undefined ? words.ranking(id, k) : null;
    },
    reasons: async (set, word) => (holds(set) ? explain(await setOf(set), word) : null),
    concordance: async (query) => (summary.parallelText ? (await readConcordance(undefined)).page(query) : null),
    parallelText: async () => (summary.parallelText ? readConcordance(undefined) : null),
    isCurrent: async () => (await readChangeStamp(folder)) === stamp,
  };
}

interface RunSource extends Pick<StoredRun, 'summary' | 'record' | 'stored'> {
  readonly readSet: (set: WordSet) => Promise<Rankings>;
}

interface StoredSet {
  readonly index: WordIndex;
  readonly reasons?: StoredReasons;
}

async function readRunSource(folder: string): Promise<RunSource> {
  const runFile = findRunFile(folder, RUN_FILE);
  if (runFile !== undefined) {
    const stored = await readRunRecord(runFile);
    const { outputFolder } = locateLanguageRun(path.resolve(folder), stored.settings);
    const record = locateRecord(stored, outputFolder);
    return {
      record,
      stored,
      summary: record.summary,
      readSet: (set) => readRankings(runFilePath(folder, rankingsFileName(set))),
    };
  }
  // A run of ours has the original script's files too, and must not pass for its output.
  const lost = await lostRunError(folder);
  if (lost) throw lost;
  if (!isOriginalOutput(folder)) throw await noRunError(folder);
  const { summary, readTestRankings } = await readOriginalOutput(folder);
  return { summary, readSet: readTestRankings };
}

async function explain({ index, reasons }: StoredSet, word: string): Promise<ExplainedCandidate[] | null> {
  const id = index.idOf(word);
  if (id === undefined || !reasons) return null;
  return (await reasons.of(id)).map((each) => ({ ...index.candidate(id, each.place), ...each }));
}

async function readChangeStamp(folder: string): Promise<string> {
  const runFile = findRunFile(folder, RUN_FILE);
  const files = runFile === undefined ? Object.values(originalFilesIn(folder)) : [runFile];
  const states = await Promise.all(files.map((file) => stat(file).catch(() => undefined)));
  return states.map((state) => state && `${state.ino} ${state.mtimeMs} ${state.size}`).join();
}

/** The run's settings, for reading or writing its project's files. Throws an `InputError` if those are not its own. */
export async function ownSettingsOf(run: StoredRun): Promise<TrainSettings | undefined> {
  const fault = await run.projectFault();
  if (fault) throw InputError.at(fault, fault.code, fault.message);
  return run.record?.settings;
}

/** Throws an `InputError` if the texts that the run's paths lead to are another project's. */
export async function checkTextsAreOwn(run: StoredRun): Promise<void> {
  if ((await run.projectFault())?.code === 'other-project') await ownSettingsOf(run);
}

async function noRunError(folder: string): Promise<InputError> {
  // If a language's latest run was deleted, suggest the newest one in its history.
  const history = historyOf({ outputFolder: path.dirname(folder), place: path.basename(folder) });
  const earlier = (await foldersIn(history)).sort().reverse();
  const nearby = [...(await foldersIn(folder)), ...earlier].find(
    (candidate) => findRunFile(candidate, RUN_FILE) ?? isOriginalOutput(candidate),
  );
  const advice = nearby ? `Did you mean ${nearby}?` : 'Training writes one to <subdirectory>/<language>.';
  return InputError.at({ file: folder }, 'no-run', `There is no run here. ${advice}`);
}

async function foldersIn(folder: string): Promise<string[]> {
  return (await readdir(folder).catch(() => [])).map((name) => path.join(folder, name));
}
