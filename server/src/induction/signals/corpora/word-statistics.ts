import { columnSums, mapCells, rowSums } from '../../../base/collections/sparse-matrix';
import { Vocabulary } from '../../../base/collections/vocabulary';
import type { CorpusCounts } from '../../../inputs/counts/corpus-counts';
import type { WordTable } from '../evidence';

/** The words that occur at least `minimumCount` times in one language's corpora together, most frequent first. */
export function tabulateWords(
  corpora: readonly CorpusCounts[],
  minimumCount: number,
  alwaysKept: readonly string[] = [],
): WordTable {
  const all = new Vocabulary(corpora.flatMap(({ words }) => words));
  const [count, documents, relativeFrequency] = [0, 1, 2].map(() => new Float64Array(all.size));
  for (const { words, byDocument } of corpora) {
    const lengths = columnSums(byDocument);
    const counts = rowSums(byDocument);
    const shares = rowSums(mapCells(byDocument, (value, _, document) => value / lengths[document]));
    words.forEach((word, row) => {
      const id = all.idOf(word);
      count[id] += counts[row];
      documents[id] += byDocument.start[row + 1] - byDocument.start[row];
      relativeFrequency[id] += shares[row];
    });
  }

  const exempt = new Set(alwaysKept);
  const kept = [...all.words.keys()]
    .filter((id) => count[id] >= minimumCount || exempt.has(all.words[id]))
    .sort((a, b) => count[b] - count[a]);
  const documentCount = corpora.reduce((sum, { documentIds }) => sum + documentIds.length, 0);
  const spellings = new Map(corpora.flatMap((corpus) => corpus.spellings ?? []));
  return {
    vocabulary: new Vocabulary(kept.map((id) => all.words[id])),
    spellings: kept.map((id) => spellings.get(all.words[id]) ?? all.words[id]),
    count: Float64Array.from(kept, (id) => count[id]),
    burstiness: Float64Array.from(kept, (id) => relativeFrequency[id] / documents[id]),
    idf: Float64Array.from(kept, (id) => Math.log(documentCount / documents[id])),
    totalCount: corpora.reduce((sum, { tokenCount }) => sum + tokenCount, 0),
  };
}
