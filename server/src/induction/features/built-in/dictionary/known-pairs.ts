import { getOrCompute } from '../../../../base/collections/memoize';
import { SparseBuilder, type SparseMatrix } from '../../../../base/collections/sparse-matrix';
import { Vocabulary } from '../../../../base/collections/vocabulary';
import { mapSides, type Sides } from '../../../../inputs/words/sides';
import type { FeatureContext } from '../../feature';

/** The seed dictionary's pairs, plus the draft's guesses for words that are not in the seed. */
export interface KnownPairs {
  /**
   * The run's words, with their ids unchanged, followed by the seed's other words. Most dictionary words are rare in
   * any one corpus.
   */
  readonly words: Sides<readonly string[]>;
  /** Foreign word by English word: 1 for a pair of the seed, or a guess's probability. */
  readonly weights: SparseMatrix;
}

const cache = new WeakMap<object, KnownPairs>();

export function knownPairs(context: FeatureContext): KnownPairs {
  return getOrCompute(cache, context.guesses ?? context.seed, () => buildKnownPairs(context));
}

function buildKnownPairs({ seed, guesses, evidence }: FeatureContext): KnownPairs {
  const vocabularies = mapSides(evidence, ({ vocabulary }) => new Vocabulary(vocabulary.words));
  const { foreign, english } = vocabularies;
  for (const pair of seed.pairs()) {
    foreign.add(pair[0]);
    english.add(pair[1]);
  }
  const weights = new SparseBuilder(english.size);
  foreign.words.forEach((word, id) => {
    const translations = seed.translationsOf(word);
    for (const translation of translations) weights.add(english.idOf(translation), 1);
    if (guesses && translations.length === 0) {
      const { start, column, value } = guesses;
      for (let cell = start[id]; cell < start[id + 1]; cell++) weights.add(column[cell], value[cell]);
    }
    weights.endRow();
  });
  return { words: mapSides(vocabularies, ({ words }) => words), weights: weights.build() };
}
