import { normalizeWord } from '../../inputs/words/normalize-word';
import type { WordPair } from '../../protocol/word-queries';
import { STORED_CANDIDATES } from '../runs/rankings/rankings-file';
import type { StoredRun } from '../runs/stored-run';

/** The normalised `pairs` that were added to the dictionary after the run and are about its words, spelled as in the run. */
export async function acceptedPairs(run: StoredRun, pairs: readonly WordPair[]): Promise<WordPair[]> {
  const sets = await Promise.all((['lexicon', 'test', 'blind'] as const).map((set) => run.index(set)));
  const accepted = new Map<string, WordPair>();
  for (const [foreign, english] of pairs) {
    for (const index of sets) {
      const id = index?.idOf(foreign);
      if (!index || id === undefined || index.rankings.translations[id].includes(english)) continue;
      const { word, candidates } = index.ranking(id, STORED_CANDIDATES);
      const candidate = candidates.find((each) => normalizeWord(each.word) === english);
      const key = `${foreign}\t${english}`;
      if (candidate || !accepted.has(key)) accepted.set(key, [word, candidate?.word ?? english]);
    }
  }
  return [...accepted.values()];
}
