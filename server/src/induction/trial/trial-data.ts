import { InputError } from '../../base/input-error';
import type { Problem } from '../../base/problem';
import { quote } from '../../base/quote';
import type { Dictionary } from '../../inputs/dictionary/dictionary';
import { normalizeWord } from '../../inputs/words/normalize-word';
import type { Rankings } from '../../results/runs/rankings/rankings-file';
import type { StoredRun } from '../../results/runs/stored-run';
import type { Evidence, WordTable } from '../signals/evidence';
import type { Pairs } from '../similarity/pairs';
import { evidenceFilesOf, readLanguage } from '../training/open-language';
import type { LanguageStart } from '../training/run-context';
import { seedDictionary } from '../training/split';
import { sampleStoredColumns, type StoredColumns } from './stored-columns';

/** Enough to tell whether a feature knows the training words' answers. */
const MAX_TRAINING_WORDS = 400;

/** Words with the candidates that a run stored for them, best first. */
export interface StoredPairs extends Pairs {
  /** Each word's translations, normalised. */
  readonly translations: readonly (readonly string[])[];
  readonly loss: Float32Array;
  readonly scores: Float32Array;
}

/** What all trials on one run share. */
export interface TrialData {
  readonly start: LanguageStart;
  readonly runFolder: string;
  readonly evidence: Evidence;
  /** Without the test and blind words. */
  readonly seed: Dictionary;
  readonly test: StoredPairs;
  /** A sample of the training words, with their candidates in the lexicon. Only the check for leaks uses them. */
  readonly training?: StoredPairs;
  readonly storedColumns?: StoredColumns;
  readonly warnings: readonly Problem[];
}

/** Reads the run's text and dictionary again, and finds its stored candidates among their words. */
export async function readTrialData(start: LanguageStart, run: StoredRun, runFolder: string): Promise<TrialData> {
  const [test, blind, lexicon] = await Promise.all([
    run.rankings('test'),
    run.rankings('blind'),
    run.rankings('lexicon'),
  ]);
  if (!test) {
    const message = 'A feature is tried on the test words, and this run has ranked none. Train with a dictionary.';
    throw InputError.at({ file: runFolder }, 'no-test-words', message);
  }
  const { evidence, split } = await readLanguage(start, () => undefined);
  // If the dictionary has changed since the run, today's split may differ from the run's.
  const heldOut = [...test.words, ...(blind?.words ?? [])];
  const seed = seedDictionary(start.dictionary, split, evidence).without(heldOut);

  const isHeldOut = new Set(heldOut);
  const isTraining = new Set(Array.from(split.train, (word) => evidence.foreign.spellings[word]));
  const trainingSets = lexicon?.words.flatMap((word, set) => (isTraining.has(word) && !isHeldOut.has(word) ? set : []));
  const stride = Math.ceil((trainingSets?.length ?? 0) / MAX_TRAINING_WORDS);
  const sampled = trainingSets?.filter((_, i) => i % stride === 0) ?? [];
  return {
    start,
    runFolder,
    evidence,
    seed,
    test: storedPairs(test, [...test.words.keys()], evidence, runFolder),
    training: lexicon && sampled.length > 0 ? storedPairs(lexicon, sampled, evidence, runFolder) : undefined,
    storedColumns: await sampleStoredColumns(test, runFolder),
    warnings: await findChangedInputs(start, run),
  };
}

export function lossOfCandidate(translations: readonly string[], candidate: string): number {
  return translations.includes(normalizeWord(candidate)) ? 0 : 1;
}

/** Warns of each input that has changed since the run, because a gain could then come from the new data. */
async function findChangedInputs(
  { hashes, dictionaryFiles, settings }: LanguageStart,
  run: StoredRun,
): Promise<Problem[]> {
  const current = await hashes.byPath([...dictionaryFiles, ...evidenceFilesOf(settings)]);
  const message =
    'This file has changed since the run. The feature sees its new content and the run did not, so the gain may be wrong. Train again.';
  return Object.entries(current)
    .filter(([file, hash]) => run.record?.inputs[file] !== hash)
    .map(([file]) => ({ file, severity: 'warning', code: 'changed-input', message }));
}

function storedPairs(rankings: Rankings, sets: readonly number[], evidence: Evidence, runFolder: string): StoredPairs {
  const [foreignIdOf, englishIdOf] = [evidence.foreign, evidence.english].map((table) => idFinder(table, runFolder));
  const start = new Uint32Array(sets.length + 1);
  sets.forEach((set, i) => (start[i + 1] = start[i] + rankings.start[set + 1] - rankings.start[set]));
  const candidates = new Int32Array(start[sets.length]);
  const [loss, scores] = [new Float32Array(candidates.length), new Float32Array(candidates.length)];
  sets.forEach((set, i) => {
    for (let row = start[i], stored = rankings.start[set]; row < start[i + 1]; row++, stored++) {
      const candidate = rankings.english[rankings.candidates[stored]];
      candidates[row] = englishIdOf(candidate);
      loss[row] = lossOfCandidate(rankings.translations[set], candidate);
      scores[row] = rankings.scores[stored];
    }
  });
  const words = Int32Array.from(sets, (set) => foreignIdOf(rankings.words[set]));
  return { words, start, candidates, loss, scores, translations: sets.map((set) => rankings.translations[set]) };
}

function idFinder({ spellings, vocabulary }: WordTable, runFolder: string): (word: string) => number {
  const idOfSpelling = new Map(spellings.map((spelling, id) => [spelling, id]));
  return (word) => {
    const id = idOfSpelling.get(word) ?? vocabulary.idOf(normalizeWord(word));
    if (id >= 0) return id;
    const message = `The text has changed since this run, and no longer has ${quote(word)} often enough. Train again.`;
    throw InputError.at({ file: runFolder }, 'outdated-run', message);
  };
}
