import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import { splitProgress } from '../../base/progress';
import type { Dictionary } from '../../inputs/dictionary/dictionary';
import type { TrainingContext } from '../../learning/models/model';
import type { Evidence } from '../signals/evidence';
import type { Pairs } from '../similarity/pairs';
import type { ListSource } from '../similarity/ranked-lists';

/** One or more numbers that describe a foreign word and a candidate. */
export interface Feature {
  /** Called once for each seed dictionary. Do the work that all blocks of pairs share here. */
  prepare(context: FeatureContext): PreparedFeature | Promise<PreparedFeature>;
}

export interface FeatureContext extends Omit<TrainingContext, 'seed'> {
  readonly evidence: Evidence;
  /** The only translations that a feature may use. A word's features must not depend on that word's own entry. */
  readonly seed: Dictionary;
  /**
   * Set within `SelfLearning`: the draft's probabilities for each word's best candidates, foreign word by English word.
   */
  readonly guesses?: SparseMatrix;
  /** Set within `SelfLearning`: the draft's best candidates, foreign word by English word. */
  readonly shortlist?: SparseMatrix;
  /**
   * Set within `SelfLearning` if the contexts are shared: the pairs that are candidates whatever the seed, foreign word by
   * English word. Call it only from `columns`.
   */
  readonly sharedPairs?: () => Promise<SparseMatrix>;
  /** Set for the features of a draft, which sees far more pairs. They may estimate the values of unpromising pairs. */
  readonly isDraft?: true;
  readonly sharing?: Sharing;
  readonly randomSeed: number;
}

/** Lets features that are prepared for several seeds do their most costly work once. */
export interface Sharing {
  /** A part of each of those seeds. `SelfLearning` drafts from it. */
  readonly seed: Dictionary;
  /** Whether the context vectors that use the draft's guesses are made from it too. */
  readonly includesContexts: boolean;
}

export interface PreparedFeature {
  readonly names: readonly string[];
  /** For each column of a user's feature, what it measures. Built-in columns are explained by their names. */
  readonly meanings?: readonly (string | undefined)[];
  /** For combined features: the number of columns of each one, in order. */
  readonly widths?: readonly number[];
  /** A run's candidates are the union of what its features propose. */
  readonly proposers?: readonly ListSource[];
  /** Those of `proposers` that are the same for all seeds of a `Sharing` that includes the contexts. */
  readonly sharedProposers?: readonly ListSource[];
  /** Those of `proposers` that come from a user's feature. They add to the default candidates, and never replace them. */
  readonly extraProposers?: readonly ListSource[];
  /** Returns a column for each name, with a value for each pair. May be called for several blocks concurrently. */
  columns(pairs: Pairs): Float32Array[] | Promise<Float32Array[]>;
}

/** Combines several features into one by concatenating their columns. */
export function combineFeatures(features: readonly Feature[]): Feature {
  return {
    async prepare(context) {
      const prepared = splitProgress(context.onProgress, features.length).map(async (onProgress, i) => {
        const ready = await features[i].prepare({ ...context, onProgress });
        onProgress(1);
        return ready;
      });
      return combinePrepared(await Promise.all(prepared));
    },
  };
}

export function combinePrepared(features: readonly PreparedFeature[]): PreparedFeature {
  return {
    names: makeUnique(features.flatMap(({ names }) => names)),
    meanings: features.flatMap(({ names, meanings }) => names.map((_, column) => meanings?.[column])),
    widths: features.flatMap(({ names, widths = [names.length] }) => widths),
    proposers: [...new Set(features.flatMap(({ proposers = [] }) => proposers))],
    sharedProposers: features.flatMap(({ sharedProposers = [] }) => sharedProposers),
    extraProposers: features.flatMap(({ extraProposers = [] }) => extraProposers),
    columns: async (pairs) => (await Promise.all(features.map(async (feature) => feature.columns(pairs)))).flat(),
  };
}

/** Models identify features by name, so a repeated name gets a suffix such as `#2`. */
function makeUnique(names: string[]): string[] {
  const taken = new Set<string>();
  for (const name of names) {
    let distinct = name;
    for (let copy = 2; taken.has(distinct); copy++) distinct = `${name}#${copy}`;
    taken.add(distinct);
  }
  return [...taken];
}
