import { type SparseMatrix, stackRows } from '../../../base/collections/sparse-matrix';
import { createWorkspace } from '../../../base/kernels/workspace';
import type { Task, Workers } from '../../../base/threads/task';
import { stripExtraFields } from '../../similarity/pairs';
import { heapsLength, LANES, searchInBlocks, splitQueries } from '../../similarity/query-heaps';
import { listsOfWords } from '../../similarity/ranked-lists';
import type { Signal } from '../evidence';
import { editDistancesTask, MAX_PATTERN_LENGTH } from './edit-distance';
import { lettersOf, type SpellingSpace } from './spelling';

interface EditSearch {
  readonly space: SpellingSpace;
  readonly words: Int32Array;
  readonly k: number;
}

export const editSearchTask: Task<EditSearch, SparseMatrix> = {
  name: 'editSearch',
  cacheKeyOf: (input) => input,
  run: search,
};

/**
 * Scores by Levenshtein distance. The candidate search adjusts for word length, because by raw distance all short words
 * are close to each other.
 */
export function editSignal(space: SpellingSpace, k: number, workers: Workers): Signal {
  return {
    name: 'edit',
    proposes: true,
    async lists(words) {
      const parts = splitQueries(words).map((some) => workers.run(editSearchTask, { space, words: some, k }));
      const scores = stackRows(await Promise.all(parts), space.alphabetical.length);
      return [listsOfWords(scores, words, space.foreign.start.length - 1)];
    },
    score: (pairs) => workers.run(editDistancesTask, { space, pairs: stripExtraFields(pairs) }),
  };
}

/** Uses only the first 32 letters of a longer query word. */
function search({ space, words, k }: EditSearch): SparseMatrix {
  const { english, alphabetical, sharedLength } = space;
  const { kernels, queries, columns, starts, letters, order, shared, heaps, scores } = createWorkspace({
    queries: [Int32Array, (2 + space.alphabetSize) * LANES],
    columns: [Int32Array, (space.longestEnglish + 1) * 3 * LANES],
    starts: [Int32Array, english.start.length],
    letters: [Int32Array, english.letters.length],
    order: [Int32Array, alphabetical.length],
    shared: [Int32Array, alphabetical.length],
    heaps: [Float32Array, heapsLength(k)],
    scores: [Float32Array, LANES],
  });
  starts.set(english.start);
  letters.set(english.letters);
  order.set(alphabetical);
  shared.set(sharedLength);
  columns.fill(-1, 0, LANES);

  return searchInBlocks(words, { kernels, heaps }, order.length, (block) => {
    queries.fill(0);
    block.forEach((word, lane) => {
      const pattern = lettersOf(space.foreign, word).subarray(0, MAX_PATTERN_LENGTH);
      queries[lane] = columns[2 * LANES + lane] = pattern.length;
      queries[LANES + lane] = 1 << (pattern.length - 1);
      pattern.forEach((letter, position) => (queries[(2 + letter) * LANES + lane] |= 1 << position));
    });
    kernels.searchSpellings(
      queries.byteOffset,
      columns.byteOffset,
      starts.byteOffset,
      letters.byteOffset,
      order.byteOffset,
      shared.byteOffset,
      order.length,
      heaps.byteOffset,
      k,
      scores.byteOffset,
    );
  });
}
