import type { InputHashes } from '../../base/cache/input-hashes';
import type { Problem } from '../../base/problem';
import type { OnProgress } from '../../base/progress';
import type { Workers } from '../../base/threads/task';
import type { Context } from '../../factory/injection/context';
import type { Dictionary } from '../../inputs/dictionary/dictionary';
import type { GlossedEntry, Pair } from '../../inputs/dictionary/pairs';
import type { AuthoredReaders } from '../../inputs/reading/authored-readers';
import type { Progress, RunSummary } from '../../protocol/run';
import type { Review } from '../../results/review/decisions';
import type { RunRecord } from '../../results/runs/records/run-record';
import type { TrainSettings } from '../../settings/train-settings';
import type { FeatureContext, Sharing } from '../features/feature';
import type { Evidence } from '../signals/evidence';
import type { Recipe, RecipeParts } from './recipe';

/** What the caller of a run provides. */
export interface RunHost {
  readonly workers: Workers;
  /** The global context. The caller disposes of it. */
  readonly context: Context;
  onProgress(progress: Progress): void;
  onLog(line: string): void;
}

/** The state that all steps of a run share. */
export interface RunContext {
  readonly settings: TrainSettings;
  /** The pairs that the held-out words are judged by, and that the other words teach. */
  readonly dictionary: Dictionary;
  /** The glosses of several words in the dictionary. */
  readonly phrases: readonly Pair[];
  readonly review: Review;
  readonly recipe: Recipe;
  /** The work that serves both measuring and the lexicon. */
  readonly sharing?: Sharing;
  readonly host: RunHost;
  readonly hashes: InputHashes;
  /** The dictionary, any other file that was read with it, and the review file. */
  readonly dictionaryFiles: readonly string[];
  /** Where the run's files go until it is complete. */
  readonly staging: string;
  readonly warnings: Problem[];
  /** Adds a warning about the config, unless there is one with this code. */
  readonly warn: (code: string, message: string) => void;
}

/** The part of a run's context that fitting a model needs. */
export type FitContext = Pick<RunContext, 'settings' | 'host' | 'warn'> & { readonly recipe: Pick<Recipe, 'model'> };

/** A run before its recipe is constructed. */
export interface RunStart extends LanguageStart, Pick<RunContext, 'staging'> {}

/** A `RunStart` for work that writes no run folder. */
export interface LanguageStart extends Omit<RunContext, 'recipe' | 'staging' | 'dictionary'> {
  /** `openLanguage` adds what was accepted for words that are not held out and, with parallel text, `phrases`. */
  dictionary: Dictionary;
  /** Includes the held-out words. Empty unless the recipe has user code: a large dictionary takes much memory. */
  readonly entries: Iterable<GlossedEntry>;

  readonly parts: RecipeParts;
  readonly readers: AuthoredReaders;
  /** Provides the dependencies of `parts`. */
  readonly context: Context;
}

/** What a run's record says about the `.data` files in its folder. */
export type DataFiles = Pick<RunRecord, 'dataFeatures' | 'dataIsOlder'>;

export interface RunOutcome extends Omit<RunSummary, 'language' | 'warnings'>, DataFiles {
  /** The hashes of the files that were read, besides the config, the spec and the dictionary. */
  readonly inputs: Record<string, string>;
}

export function featureContext(
  run: Omit<FitContext, 'recipe'> & Pick<RunContext, 'sharing'>,
  evidence: Evidence,
  seed: Dictionary,
  onProgress: OnProgress,
): FeatureContext {
  const { host, settings, warn, sharing } = run;
  return {
    evidence,
    seed,
    sharing,
    randomSeed: settings.config.seed,
    workers: host.workers,
    onProgress,
    onWarning: warn,
  };
}
