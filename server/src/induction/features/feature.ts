import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import { sideBySide } from '../../base/progress';
import type { Dictionary } from '../../inputs/dictionary/dictionary';
import type { TrainingContext } from '../../learning/models/model';
import type { Evidence } from '../signals/evidence';
import { mapPairs, type Pairs } from '../similarity/pairs';
import type { ListSource } from '../similarity/ranked-lists';

/** One or more numbers that describe a foreign word and a candidate. */
export interface Feature {
  /** Called once for each seed dictionary: the place for work that every block of pairs needs. */
  prepare(context: FeatureContext): PreparedFeature | Promise<PreparedFeature>;
}

export interface FeatureContext extends Omit<TrainingContext, 'seed'> {
  readonly evidence: Evidence;
  /** The only translations that a feature may know. A feature of a word that is in it must not use that word's entry. */
  readonly seed: Dictionary;
  /** Within `SelfLearning`: foreign word by English word, how likely the draft finds each word's best candidates. */
  readonly guesses?: SparseMatrix;
  readonly randomSeed: number;
}

export interface PreparedFeature {
  readonly names: readonly string[];
  /** Where several features are combined: how many of the names each has, in order. */
  readonly widths?: readonly number[];
  /** The candidates of a run are all that its features propose. */
  readonly proposers?: readonly ListSource[];
  /** A column for each name, with a value for each pair. Several blocks may be under way at once. */
  columns(pairs: Pairs): Float32Array[] | Promise<Float32Array[]>;
}

/** Several features as one, their columns side by side. */
export function combineFeatures(features: readonly Feature[]): Feature {
  return {
    async prepare(context) {
      const prepared = sideBySide(context.onProgress, features.length).map(async (onProgress, i) => {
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
    names: madeDistinct(features.flatMap(({ names }) => names)),
    widths: features.flatMap(({ names, widths = [names.length] }) => widths),
    proposers: [...new Set(features.flatMap(({ proposers = [] }) => proposers))],
    columns: async (pairs) => (await Promise.all(features.map(async (feature) => feature.columns(pairs)))).flat(),
  };
}

/** A feature of one column, computed pair by pair from word ids. */
export function pairFeature(
  name: string,
  prepare: (evidence: Evidence) => (word: number, candidate: number) => number,
): Feature {
  return {
    prepare({ evidence }) {
      const valueOf = prepare(evidence);
      return { names: [name], columns: (pairs) => [mapPairs(pairs, valueOf)] };
    },
  };
}

/** Models know features by name, so a repeat is numbered. */
function madeDistinct(names: string[]): string[] {
  const taken = new Set<string>();
  for (const name of names) {
    let distinct = name;
    for (let copy = 2; taken.has(distinct); copy++) distinct = `${name}#${copy}`;
    taken.add(distinct);
  }
  return [...taken];
}
