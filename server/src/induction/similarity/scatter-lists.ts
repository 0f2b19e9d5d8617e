// For lists without classes, these functions walk the lists' entries and look up their pairs. That is much faster than
// looking up every pair in each list, because a list has only a few of a word's candidates.
import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import type { Pairs } from './pairs';
import { listedScores, reciprocalRanks, type RankedLists } from './ranked-lists';

type Group = readonly RankedLists[];

/** Each group's `listedScores`, with the value for a pair that it lacks. */
export function scoresInGroups(groups: readonly { lists: Group; missing: number }[], pairs: Pairs): Float32Array[] {
  const { words, start, candidates } = pairs;
  const plain = groups.filter(({ lists }) => areByWord(lists));
  const columns = plain.map(({ missing }) => {
    const column = new Float32Array(1 + candidates.length);
    return missing === 0 ? column : column.fill(missing);
  });
  forEachWord(
    plain.flatMap(({ lists }) => lists),
    pairs,
    (set, placeOf, hasRepeats) => {
      plain.forEach(({ lists }, group) => {
        const column = columns[group];
        for (const { rowOfWord, scores } of lists) {
          const row = rowOfWord[words[set]];
          if (row >= 0) scatter(scores, row, scores.value, scores.start[row], placeOf, column);
        }
        if (!hasRepeats) return;
        for (let row = start[set]; row < start[set + 1]; row++) column[1 + row] = column[placeOf[candidates[row]]];
      });
    },
  );
  return groups.map((group) => {
    const { lists, missing } = group;
    if (plain.includes(group)) return columns[plain.indexOf(group)].subarray(1);
    if (lists.length === 1) return listedScores(lists, pairs, missing);
    // A later list's score must count even if it equals `missing`.
    return listedScores(lists, pairs, NaN).map((score) => (Number.isNaN(score) ? missing : score));
  });
}

/** For each pair, the sum over the groups of its `reciprocalRanks` in each. A word's candidates must be distinct. */
export function summedReciprocalRanks(groups: readonly Group[], pairs: Pairs): Float32Array {
  const { words, start, candidates } = pairs;
  const sums = new Float32Array(candidates.length);
  const found = new Float32Array(1 + candidates.length);
  const lookedUp = groups.map((lists) => (areByWord(lists) ? undefined : reciprocalRanks(lists, pairs)));
  let reciprocals = new Float32Array(0);
  forEachWord(groups.flat(), pairs, (set, placeOf) => {
    groups.forEach((lists, group) => {
      const ready = lookedUp[group];
      if (ready) return addRange(ready, 0, start[set], start[set + 1], sums);
      for (const { rowOfWord, scores } of lists) {
        const row = rowOfWord[words[set]];
        if (row < 0) continue;
        const [first, end] = [scores.start[row], scores.start[row + 1]];
        if (reciprocals.length < end - first) reciprocals = new Float32Array(2 * (end - first));
        invertRanks(scores.value, first, end, reciprocals);
        scatter(scores, row, reciprocals, 0, placeOf, found);
      }
      addRange(found, 1, start[set], start[set + 1], sums);
      found.fill(0, start[set] + 1, start[set + 1] + 1);
    });
  });
  return sums;
}

function areByWord(lists: Group): boolean {
  return lists.every(({ isByWord }) => isByWord);
}

/** Whether the lists can be sent to a worker without copying. */
export function areShared(lists: Group): boolean {
  return lists.every(({ scores, members }) =>
    [scores.column, members.column].every(({ buffer }) => buffer instanceof SharedArrayBuffer),
  );
}

/** `placeOf` gives each of the word's candidates its row plus 1, and any other English word 0. */
function forEachWord(
  lists: Group,
  { words, start, candidates }: Pairs,
  visit: (set: number, placeOf: Int32Array, hasRepeats: boolean) => void,
): void {
  if (lists.length === 0) return;
  const placeOf = new Int32Array(Math.max(...lists.map(({ classOfEnglish }) => classOfEnglish.length)));
  for (let set = 0; set < words.length; set++) {
    visit(set, placeOf, placeCandidates(candidates, start[set], start[set + 1], placeOf));
    clearPlaces(candidates, start[set], start[set + 1], placeOf);
  }
}

/** Returns whether a candidate is repeated. */
function placeCandidates(candidates: Int32Array, first: number, end: number, placeOf: Int32Array): boolean {
  let earlier = 0;
  for (let row = first | 0; row < end; row++) {
    earlier |= placeOf[candidates[row]];
    placeOf[candidates[row]] = row + 1;
  }
  return earlier !== 0;
}

function clearPlaces(candidates: Int32Array, first: number, end: number, placeOf: Int32Array): void {
  for (let row = first | 0; row < end; row++) placeOf[candidates[row]] = 0;
}

/** Writes a value for each entry of the list's row. Words that are not candidates go to `into[0]`, to avoid a branch. */
function scatter(
  { start, column }: SparseMatrix,
  row: number,
  values: Float32Array,
  firstValue: number,
  placeOf: Int32Array,
  into: Float32Array,
): void {
  for (let cell = start[row] | 0, end = start[row + 1] | 0, at = firstValue | 0; cell < end; cell++)
    into[placeOf[column[cell]]] = values[at++];
}

function invertRanks(scores: Float32Array, first: number, end: number, into: Float32Array): void {
  for (let from = first | 0, last = end | 0, rank = 0; from < last;) {
    const score = scores[from];
    let tied = 1;
    while (from + tied < last && scores[from + tied] === score) tied++;
    const reciprocal = 2 / (2 * rank + tied + 1);
    from += tied;
    do into[rank++] = reciprocal;
    while (--tied > 0);
  }
}

function addRange(values: Float32Array, offset: number, first: number, end: number, sums: Float32Array): void {
  for (let row = first | 0; row < end; row++) sums[row] += values[row + offset];
}
