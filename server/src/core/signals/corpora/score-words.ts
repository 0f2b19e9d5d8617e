import { Growable } from '../../collections/growable';
import { forEachRank, gather, topIndices } from '../../collections/ordering';
import type { Task } from '../../parallel/task';
import { CandidateUnion } from '../candidate-union';
import type { SignalBlock, SignalName } from '../evidence';
import { cosineScorer, type CosineSpace } from './cosine-space';
import { editScorer } from './edit-distance';
import { lengthOf, type SpellingSpace } from './spelling';

/** How many candidates each signal proposes for a word. */
const LIST_LENGTH = 100;

export interface CosineSignal {
  readonly name: SignalName;
  readonly proposes: boolean;
  readonly space: CosineSpace;
}

export interface ScoringJob {
  readonly cosines: readonly CosineSignal[];
  readonly spelling: SpellingSpace;
  readonly words: Int32Array;
}

export const scoreWordsTask: Task<ScoringJob, SignalBlock> = { name: 'scoreWords', run: scoreWords };

/** One word against every English word: the signal's own scores, and a closeness that is 0 for "not at all". */
type RowScorer = (word: number) => { scores: Float32Array; closeness: Float32Array };

/**
 * Holds one word's scores at a time, never the whole matrix. The candidates are pruned to each signal's best, but then
 * get their exact score from every signal.
 */
function scoreWords({ cosines, spelling, words }: ScoringJob): SignalBlock {
  const signals = [
    ...cosines.map(({ name, proposes, space }) => ({ name, proposes, scoreRow: cosineRows(space) })),
    { name: 'edit', proposes: true, scoreRow: editRows(spelling) },
  ];
  const union = new CandidateUnion(spelling.alphabetical.length);
  const columns = signals.map(() => new Growable(Float32Array));
  const reciprocalRanks = new Growable(Float32Array);

  for (const word of words) {
    const rows = signals.map(({ scoreRow, proposes }) => {
      const { scores, closeness } = scoreRow(word);
      const best = topIndices(closeness, LIST_LENGTH, 0);
      if (proposes) for (const candidate of best) union.add(candidate);
      return { scores, closeness, best };
    });
    const candidates = union.current();
    const sums = new Float32Array(candidates.length);
    rows.forEach(({ scores, closeness, best }, signal) => {
      columns[signal].append(gather(scores, candidates));
      forEachRank(best, closeness, (candidate, rank) => {
        const place = union.placeOf(candidate);
        if (place >= 0) sums[place] += 1 / rank;
      });
    });
    reciprocalRanks.append(sums);
    union.endWord();
  }

  return {
    words,
    start: union.start.toArray(),
    candidates: union.candidates.toArray(),
    scores: Object.fromEntries(signals.map(({ name }, signal) => [name, columns[signal].toArray()])),
    reciprocalRanks: reciprocalRanks.toArray(),
  };
}

function cosineRows(space: CosineSpace): RowScorer {
  const cosinesOf = cosineScorer(space);
  return (word) => {
    const scores = cosinesOf(word);
    return { scores, closeness: scores };
  };
}

/** Closeness allows for length: by distance alone, every short word would be near every other. */
function editRows(space: SpellingSpace): RowScorer {
  const distancesOf = editScorer(space);
  const closeness = new Float32Array(space.alphabetical.length);
  return (word) => {
    const scores = distancesOf(word);
    const length = lengthOf(space.foreign, word);
    for (let english = 0; english < closeness.length; english++) {
      closeness[english] = 1 - scores[english] / Math.max(length, lengthOf(space.english, english));
    }
    return { scores, closeness };
  };
}
