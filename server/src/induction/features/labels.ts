import { getOrCompute } from '../../base/collections/memoize';
import { SparseBuilder, type SparseMatrix } from '../../base/collections/sparse-matrix';
import type { Dictionary } from '../../inputs/dictionary/dictionary';
import { normalizeWord } from '../../inputs/words/normalize-word';
import type { Evidence } from '../signals/evidence';
import type { Pairs } from '../similarity/pairs';
import { cacheFor } from './shared-work';

/** A matrix of the run's foreign words by its English words, with a 1 for each pair that is in the dictionary. */
export function dictionaryMatrix(dictionary: Dictionary, { foreign, english }: Evidence): SparseMatrix {
  // Babel's lists keep their own spelling, so `Haus` and `haus` may both stand for one dictionary word.
  const idsOfForm = cacheFor(english, 'ids by form', () => {
    const ids = new Map<string, number[]>();
    english.vocabulary.words.forEach((word, id) => getOrCompute(ids, normalizeWord(word), () => []).push(id));
    return ids;
  });
  const matrix = new SparseBuilder(english.vocabulary.size);
  for (const word of foreign.vocabulary.words) {
    for (const form of dictionary.translationsOf(word)) for (const id of idsOfForm.get(form) ?? []) matrix.add(id, 1);
    matrix.endRow();
  }
  return matrix.build();
}

/** 0 for the pairs that `correct` holds, else 1. */
export function lossOf({ words, start, candidates }: Pairs, correct: SparseMatrix): Float32Array {
  const loss = new Float32Array(candidates.length).fill(1);
  words.forEach((word, set) => {
    const wordCandidates = candidates.subarray(start[set], start[set + 1]);
    for (const translation of correct.column.subarray(correct.start[word], correct.start[word + 1])) {
      const index = wordCandidates.indexOf(translation);
      if (index >= 0) loss[start[set] + index] = 0;
    }
  });
  return loss;
}

/** Leaves out the pairs that `excluded` holds. */
export function withoutPairs(pairs: Pairs, excluded: SparseMatrix): Pairs {
  const isKept = lossOf(pairs, excluded);
  const start = new Uint32Array(pairs.start.length);
  pairs.words.forEach((_, set) => {
    start[set + 1] = isKept
      .subarray(pairs.start[set], pairs.start[set + 1])
      .reduce((sum, one) => sum + one, start[set]);
  });
  return { words: pairs.words, start, candidates: pairs.candidates.filter((_, row) => isKept[row] === 1) };
}
