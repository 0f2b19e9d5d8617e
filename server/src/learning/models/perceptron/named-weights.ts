import type { Vocabulary } from '../../../base/collections/vocabulary';
import type { NamedWeights } from './parts';

/** A live view. `valuesOf` is called on each use, because the array is replaced when it grows. */
export function nameWeights(features: Vocabulary, valuesOf: () => ArrayLike<number>): NamedWeights {
  return {
    get: (name) => valuesOf()[features.idOf(name)] ?? 0,
    *entries() {
      for (const [id, name] of features.words.entries()) {
        const weight = valuesOf()[id];
        if (weight !== 0) yield [name, weight];
      }
    },
  };
}
