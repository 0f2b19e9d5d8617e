import { Growable } from '../collections/growable';
import { range } from '../collections/ordering';
import { indicator, rowCountOf, type SparseMatrix } from '../collections/sparse-matrix';
import type { Pairs } from './pairs';

/** Each foreign word's best English words by some score. A class of words on either side shares its scores. */
export interface RankedLists {
  /** For each foreign word, its row of `scores`, or -1. */
  readonly rowOfWord: Int32Array;
  /** Foreign class by English class, best first. */
  readonly scores: SparseMatrix;
  /** English class by English word. */
  readonly members: SparseMatrix;
}

/** Gives lists that cover at least `words`. */
export type ListSource = (words: Int32Array) => Promise<readonly RankedLists[]>;

/** Lists without classes: `scores` is foreign word by English word. */
export function wordLists(scores: SparseMatrix): RankedLists {
  const members = indicator(range(scores.columnCount), scores.columnCount);
  return { rowOfWord: range(rowCountOf(scores)), scores, members };
}

/** Each word with every candidate that any of the lists has for it, in order of first mention. */
export function unionOfLists(lists: readonly RankedLists[], words: Int32Array): Pairs {
  const start = new Uint32Array(words.length + 1);
  const candidates = new Growable(Int32Array);
  const lastSetOf = new Int32Array(englishCountOf(lists)).fill(-1);
  words.forEach((word, set) => {
    for (const { rowOfWord, scores, members } of lists) {
      const row = rowOfWord[word];
      if (row < 0) continue;
      for (let cell = scores.start[row]; cell < scores.start[row + 1]; cell++) {
        for (let i = members.start[scores.column[cell]]; i < members.start[scores.column[cell] + 1]; i++) {
          const candidate = members.column[i];
          if (lastSetOf[candidate] !== set) candidates.push(candidate);
          lastSetOf[candidate] = set;
        }
      }
    }
    start[set + 1] = candidates.length;
  });
  return { words, start, candidates: candidates.toArray() };
}

/** Each pair's score in the last of the lists that has it, or `missing`. */
export function listedScores(lists: readonly RankedLists[], pairs: Pairs, missing: number): Float32Array {
  return lookUp(lists, pairs, missing, ({ value }, first, end) => value.subarray(first, end));
}

/** 1 / each pair's rank in the last of the lists that has it, or 0. Equal scores share their middle rank. */
export function reciprocalRanks(lists: readonly RankedLists[], pairs: Pairs): Float32Array {
  return lookUp(lists, pairs, 0, ({ value }, first, end) => {
    const reciprocals = new Float32Array(end - first);
    for (let from = first, to = from + 1; from < end; from = to++) {
      while (to < end && value[to] === value[from]) to++;
      for (let cell = from; cell < to; cell++) reciprocals[cell - first] = 2 / (from + to + 1 - 2 * first);
    }
    return reciprocals;
  });
}

function lookUp(
  lists: readonly RankedLists[],
  { words, start, candidates }: Pairs,
  missing: number,
  valuesOf: (scores: SparseMatrix, first: number, end: number) => Float32Array,
): Float32Array {
  const found = new Float32Array(candidates.length).fill(missing);
  // A row before the current word's first belongs to an earlier word, so the table is never cleared.
  const latestRowOf = new Int32Array(englishCountOf(lists)).fill(-1);
  words.forEach((word, set) => {
    const firstRow = start[set];
    for (let row = firstRow; row < start[set + 1]; row++) latestRowOf[candidates[row]] = row;
    for (const { rowOfWord, scores, members } of lists) {
      if (rowOfWord[word] < 0) continue;
      const first = scores.start[rowOfWord[word]];
      const values = valuesOf(scores, first, scores.start[rowOfWord[word] + 1]);
      for (let place = 0; place < values.length; place++) {
        const group = scores.column[first + place];
        for (let i = members.start[group]; i < members.start[group + 1]; i++) {
          const row = latestRowOf[members.column[i]];
          if (row >= firstRow) found[row] = values[place];
        }
      }
    }
  });
  return found;
}

function englishCountOf(lists: readonly RankedLists[]): number {
  return lists.at(0)?.members.columnCount ?? 0;
}
