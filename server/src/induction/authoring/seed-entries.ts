import { getOrCompute } from '../../base/collections/memoize';
import type { Dictionary } from '../../inputs/dictionary/dictionary';
import type { GlossedEntry } from '../../inputs/dictionary/pairs';
import { normalizeWord } from '../../inputs/words/normalize-word';
import type * as api from './api';

const NO_ENTRIES: readonly api.SeedEntry[] = Object.freeze([]);

/** Leaves out the entries of the words that were removed from `seed`. The rest are frozen, as all user code shares them. */
export function createSeedEntries(entries: Iterable<GlossedEntry>, seed: Dictionary): api.SeedEntries {
  const all: api.SeedEntry[] = [];
  const byWord = new Map<string, api.SeedEntry[]>();
  for (const entry of entries) {
    const word = normalizeWord(entry.word);
    if (seed.wasRemoved(word)) continue;
    const senses = entry.senses.map(({ glosses, partOfSpeech }) =>
      Object.freeze({ glosses: Object.freeze(glosses.map(normalizeWord)), partOfSpeech }),
    );
    const shared = Object.freeze({ word, senses: Object.freeze(senses) });
    all.push(shared);
    getOrCompute(byWord, word, () => []).push(shared);
  }
  byWord.forEach(Object.freeze);
  return Object.freeze({
    all: () => all.values(),
    of: (word: string) => byWord.get(normalizeWord(word)) ?? NO_ENTRIES,
  });
}
