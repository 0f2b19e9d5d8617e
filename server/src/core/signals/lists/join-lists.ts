import { Growable } from '../../collections/growable';
import type { SparseMatrix } from '../../collections/sparse-matrix';
import { CandidateUnion } from '../candidate-union';
import type { SignalBlock, SignalName } from '../evidence';

/** A `.scored` file whose words have become the run's ids. */
export interface SignalList {
  readonly signal?: SignalName;
  readonly proposes: boolean;
  /** For each foreign word, its row of `scores`, or -1. */
  readonly rowOfWord: Int32Array;
  /** Foreign class by English class, best first. */
  readonly scores: SparseMatrix;
  /** English class by English word. */
  readonly members: SparseMatrix;
}

/** Each word's candidates are the union of its proposing lists; every list then gives them the scores that it has. */
export function joinLists(lists: readonly SignalList[], words: Int32Array, englishCount: number): SignalBlock {
  const union = new CandidateUnion(englishCount);
  const signals = [...new Set(lists.flatMap(({ signal }) => signal ?? []))].map((name) => ({
    name,
    lists: lists.filter(({ signal }) => signal === name),
    column: new Growable(Float32Array),
  }));
  const reciprocalRanks = new Growable(Float32Array);

  for (const word of words) {
    for (const list of lists) if (list.proposes) propose(list, word, union);
    const { length } = union.current();
    const [scores, reciprocals, sums] = [new Float32Array(length), new Float32Array(length), new Float32Array(length)];
    for (const signal of signals) {
      scores.fill(NaN);
      reciprocals.fill(0);
      for (const list of signal.lists) copyScores(list, word, union, scores, reciprocals);
      for (let i = 0; i < length; i++) sums[i] += reciprocals[i];
      signal.column.append(scores);
    }
    reciprocalRanks.append(sums);
    union.endWord();
  }

  return {
    words,
    start: union.start.view(),
    candidates: union.candidates.view(),
    scores: Object.fromEntries(signals.map(({ name, column }) => [name, column.view()])),
    reciprocalRanks: reciprocalRanks.view(),
  };
}

function propose({ rowOfWord, scores, members }: SignalList, word: number, union: CandidateUnion): void {
  const row = rowOfWord[word];
  if (row < 0) return;
  for (let cell = scores.start[row]; cell < scores.start[row + 1]; cell++) {
    const group = scores.column[cell];
    for (let i = members.start[group]; i < members.start[group + 1]; i++) union.add(members.column[i]);
  }
}

function copyScores(
  { rowOfWord, scores, members }: SignalList,
  word: number,
  union: CandidateUnion,
  wordScores: Float32Array,
  reciprocalRanks: Float32Array,
): void {
  const row = rowOfWord[word];
  if (row < 0) return;
  const [first, end] = [scores.start[row], scores.start[row + 1]];
  for (let cell = first, tieEnd = first, reciprocalRank = 0; cell < end; cell++) {
    if (cell === tieEnd) {
      while (tieEnd < end && scores.value[tieEnd] === scores.value[cell]) tieEnd++;
      reciprocalRank = 2 / (cell + tieEnd + 1 - 2 * first);
    }
    const group = scores.column[cell];
    for (let i = members.start[group]; i < members.start[group + 1]; i++) {
      const place = union.placeOf(members.column[i]);
      if (place < 0) continue;
      wordScores[place] = scores.value[cell];
      reciprocalRanks[place] = reciprocalRank;
    }
  }
}
