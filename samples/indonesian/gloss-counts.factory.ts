/// <reference path="./rerank.d.ts" />

// The built-in feature GlossUse, written in TypeScript. It gives the same scores.

/**
 * How often the dictionary translates other words by the candidate, or by a word that starts like it.
 * @factory Feature
 */
export function GlossCounts(
  seed: SeedDictionary,
  /**
   * Two words start alike if they share this many letters.
   * @pipes range(1, 100)
   */
  letters = 5,
): ColumnFeature {
  return {
    columns: [
      {
        name: 'uses',
        meaning: 'How many other words the dictionary translates by the candidate',
        score: countUses(seed, (gloss) => gloss),
      },
      {
        name: 'stem-uses',
        meaning: 'How many other words the dictionary translates by a word that starts like the candidate',
        score: countUses(seed, (gloss) => [...gloss].slice(0, letters).join('')),
      },
    ],
  };
}

/** Glosses that have the same key count as one. */
function countUses(seed: SeedDictionary, keyOf: (gloss: string) => string): Feature['score'] {
  const uses = new Map<string, number>();
  for (const [, glosses] of seed.entries()) {
    for (const key of glosses.map(keyOf)) uses.set(key, (uses.get(key) ?? 0) + 1);
  }
  return (word, candidate) => {
    const key = keyOf(candidate);
    // Subtract the word's own entry. A new word has none, so the model must not learn to rely on it.
    const own = seed.translationsOf(word).filter((gloss) => keyOf(gloss) === key).length;
    return Math.log(1 + (uses.get(key) ?? 0) - own);
  };
}
