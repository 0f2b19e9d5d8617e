import { Growable } from '../../collections/growable';
import { gather, topIndices } from '../../collections/ordering';
import { stackRows, type SparseMatrix } from '../../collections/sparse-matrix';
import type { Task, Workers } from '../../parallel/task';
import { barePairs, mapPairs, type Pairs } from '../../similarity/pairs';
import { wordLists } from '../../similarity/ranked-lists';
import type { Signal } from '../evidence';
import { distanceFrom, editScorer } from './edit-distance';
import { lengthOf, lettersOf, type SpellingSpace } from './spelling';

const WORDS_IN_A_TASK = 512;

interface EditSearch {
  readonly space: SpellingSpace;
  readonly words: Int32Array;
  readonly k: number;
}

export const editSearchTask: Task<EditSearch, SparseMatrix> = { name: 'editSearch', isWorthCaching: true, run: search };

export const editDistancesTask: Task<{ space: SpellingSpace; pairs: Pairs }, Float32Array> = {
  name: 'editDistances',
  run({ space, pairs }) {
    let [latest, distanceTo] = [-1, distanceFrom(new Int32Array(0), space)];
    return mapPairs(pairs, (word, candidate) => {
      if (word !== latest) [latest, distanceTo] = [word, distanceFrom(lettersOf(space.foreign, word), space)];
      return distanceTo(candidate);
    });
  },
};

/** Scores by Levenshtein distance. Its lists allow for length: by distance alone, every short word is near every other. */
export function editSignal(space: SpellingSpace, k: number, workers: Workers): Signal {
  return {
    name: 'edit',
    proposes: true,
    async lists(words) {
      const parts: Promise<SparseMatrix>[] = [];
      for (let first = 0; first < words.length; first += WORDS_IN_A_TASK) {
        parts.push(workers.run(editSearchTask, { space, words: words.slice(first, first + WORDS_IN_A_TASK), k }));
      }
      const rowOfWord = new Int32Array(space.foreign.start.length - 1).fill(-1);
      words.forEach((word, row) => (rowOfWord[word] = row));
      return [{ ...wordLists(stackRows(await Promise.all(parts), space.alphabetical.length)), rowOfWord }];
    },
    score: (pairs) => workers.run(editDistancesTask, { space, pairs: barePairs(pairs) }),
  };
}

function search({ space, words, k }: EditSearch): SparseMatrix {
  const distancesOf = editScorer(space);
  const closeness = new Float32Array(space.alphabetical.length);
  const start = new Uint32Array(words.length + 1);
  const [column, value] = [new Growable(Int32Array), new Growable(Float32Array)];
  words.forEach((word, row) => {
    const distances = distancesOf(word);
    const length = lengthOf(space.foreign, word);
    for (let english = 0; english < closeness.length; english++) {
      closeness[english] = 1 - distances[english] / Math.max(length, lengthOf(space.english, english));
    }
    const best = topIndices(closeness, k, 0);
    column.append(best);
    value.append(gather(closeness, best));
    start[row + 1] = value.length;
  });
  return { columnCount: closeness.length, start, column: column.toArray(), value: value.toArray() };
}
