import { Growable } from '../../base/collections/growable';
import { range } from '../../base/collections/ordering';
import { indicator, rowCountOf, type SparseMatrix } from '../../base/collections/sparse-matrix';
import type { Pairs } from './pairs';

/** Each foreign word's best English words by some score. In both languages, the words of a class share their scores. */
export interface RankedLists {
  /** For each foreign word, its row of `scores`, or -1. */
  readonly rowOfWord: Int32Array;
  /** Foreign class by English class, best first. */
  readonly scores: SparseMatrix;
  /** English class by English word. */
  readonly members: SparseMatrix;
  /** The class of each English word. A word that is in no class has the last class number plus 1. */
  readonly classOfEnglish: Int32Array;
  /** Set if class `i` is just word `i`, which allows faster loops. */
  readonly isByWord?: true;
}

/** Returns lists that cover at least `words`. */
export type ListSource = (words: Int32Array) => Promise<readonly RankedLists[]>;

/** Lists without classes: `scores` is foreign word by English word. */
export function wordLists(scores: SparseMatrix): RankedLists {
  const classOfEnglish = range(scores.columnCount);
  return {
    rowOfWord: range(rowCountOf(scores)),
    scores,
    isByWord: true,
    classOfEnglish,
    members: indicator(classOfEnglish, scores.columnCount),
  };
}

/** Like `wordLists`, where row `i` of `scores` is for `words[i]`, out of `wordCount` foreign words. */
export function listsOfWords(scores: SparseMatrix, words: Int32Array, wordCount: number): RankedLists {
  const rowOfWord = new Int32Array(wordCount).fill(-1);
  words.forEach((word, row) => (rowOfWord[word] = row));
  return { ...wordLists(scores), rowOfWord };
}

/** Each word with every candidate that any of the lists has for it, in order of first mention. */
export function unionOfLists(lists: readonly RankedLists[], words: Int32Array): Pairs {
  const start = new Uint32Array(words.length + 1);
  const candidates = new Growable(Int32Array);
  const lastSetOf = new Int32Array(lists.at(0)?.classOfEnglish.length ?? 0).fill(-1);
  const own = new Int32Array(lastSetOf.length + 1);
  for (let set = 0; set < words.length; set++) {
    let count = 0;
    for (const list of lists)
      count = (list.isByWord ? addUnseenWords : addUnseen)(list, words[set], lastSetOf, set, own, count);
    candidates.append(own.subarray(0, count));
    start[set + 1] = candidates.length;
  }
  return { words, start, candidates: candidates.toArray() };
}

/** Each pair's score in the last of the lists that has it, or `missing`. */
export function listedScores(lists: readonly RankedLists[], pairs: Pairs, missing: number): Float32Array {
  return lookUp(lists, pairs, missing, ({ column, value }, first, end, valueByClass) => {
    for (let cell = first; cell < end; cell++) valueByClass[column[cell]] = value[cell];
  });
}

/** 1 / each pair's rank in the last of the lists that has it, or 0. Equal scores share their middle rank. */
export function reciprocalRanks(lists: readonly RankedLists[], pairs: Pairs): Float32Array {
  return lookUp(lists, pairs, 0, ({ column, value }, first, end, valueByClass) => {
    for (let from = first, to = from + 1; from < end; from = to++) {
      while (to < end && value[to] === value[from]) to++;
      for (let cell = from; cell < to; cell++) valueByClass[column[cell]] = 2 / (from + to + 1 - 2 * first);
    }
  });
}

/**
 * Appends the word's candidates in `list` to `own`, which holds `count` items, and skips those already added for `set`.
 * Returns the new count.
 */
function addUnseen(
  list: RankedLists,
  word: number,
  lastSetOf: Int32Array,
  set: number,
  own: Int32Array,
  count: number,
): number {
  const row = list.rowOfWord[word];
  if (row < 0) return count;
  const groups = list.scores.column;
  const { start, column } = list.members;
  for (let cell = list.scores.start[row] | 0, end = list.scores.start[row + 1] | 0; cell < end; cell++) {
    for (let i = start[groups[cell]] | 0, last = start[groups[cell] + 1] | 0; i < last; i++) {
      // Always write the candidate, but count it only if it is new. A branch here would be mispredicted half the time.
      const candidate = (own[count] = column[i]);
      count += (lastSetOf[candidate] - set) >>> 31;
      lastSetOf[candidate] = set;
    }
  }
  return count;
}

/** `addUnseen` for a list without classes. */
function addUnseenWords(
  { rowOfWord, scores: { start, column } }: RankedLists,
  word: number,
  lastSetOf: Int32Array,
  set: number,
  own: Int32Array,
  count: number,
): number {
  const row = rowOfWord[word];
  if (row < 0) return count;
  for (let cell = start[row] | 0, end = start[row + 1] | 0; cell < end; cell++) {
    const candidate = (own[count] = column[cell]);
    count = (count + ((lastSetOf[candidate] - set) >>> 31)) | 0;
    lastSetOf[candidate] = set;
  }
  return count;
}

/** `scatter` writes the values of one row of a list, from cell `first` up to `end`, into a table by English class. */
function lookUp(
  lists: readonly RankedLists[],
  { words, start, candidates }: Pairs,
  missing: number,
  scatter: (scores: SparseMatrix, first: number, end: number, valueByClass: Float32Array) => void,
): Float32Array {
  const found = new Float32Array(candidates.length);
  if (missing !== 0) found.fill(missing);
  lists.forEach(({ rowOfWord, scores, classOfEnglish }, order) => {
    const valueByClass = blankTable(scores.columnCount + 1, missing);
    const into = order === 0 ? found : found.slice();
    for (let set = 0; set < words.length; set++) {
      const own = rowOfWord[words[set]];
      if (own < 0) continue;
      scatter(scores, scores.start[own], scores.start[own + 1], valueByClass);
      gatherByClass(valueByClass, classOfEnglish, candidates, start[set], start[set + 1], into);
      fillAt(valueByClass, scores.column, scores.start[own], scores.start[own + 1], missing);
    }
    if (order > 0) overlay(found, into, missing);
  });
  return found;
}

const blankTables = new Map<number, Float32Array>();

/** A shared table filled with `blank`. The caller must reset every entry that it changes. */
function blankTable(length: number, blank: number): Float32Array {
  let table = blankTables.get(blank);
  if (!table || table.length < length) blankTables.set(blank, (table = new Float32Array(length).fill(blank)));
  return table;
}

// These are the hottest loops when training from Babel's lists. As separate functions, they keep their arrays in
// registers.

function gatherByClass(
  valueByClass: Float32Array,
  classOf: Int32Array,
  candidates: Int32Array,
  first: number,
  end: number,
  into: Float32Array,
): void {
  for (let row = first | 0; row < end; row++) into[row] = valueByClass[classOf[candidates[row]]];
}

function fillAt(table: Float32Array, indices: Int32Array, first: number, end: number, value: number): void {
  for (let i = first | 0; i < end; i++) table[indices[i]] = value;
}

function overlay(values: Float32Array, newer: Float32Array, missing: number): void {
  for (let i = 0; i < values.length; i++) if (newer[i] !== missing && !Number.isNaN(newer[i])) values[i] = newer[i];
}
