import type { CandidateComparator, Choice, Comparators, ScoredSet } from './parts';

export const byScore: CandidateComparator = {
  spec: 'DefaultScoreComparator()',
  compare: ({ scores }, row, other) => scores[row] - scores[other],
};

export const byLossThenScore: CandidateComparator = {
  spec: 'DefaultGoldComparator()',
  compare: ({ loss, scores }, row, other) => loss[other] - loss[row] || scores[row] - scores[other],
};

export const byScorePlusLoss: CandidateComparator = {
  spec: 'DirectLossScoreComparator()',
  compare: ({ loss, scores }, row, other) => scores[row] + loss[row] - (scores[other] + loss[other]),
};

export const defaultComparators: Comparators = { scoreComparator: byScore, goldComparator: byLossThenScore };

/** Breaks ties in favour of the higher loss. For sets whose order is arbitrary or reveals the answer. */
export function withPessimisticTies(comparator: CandidateComparator): CandidateComparator {
  return {
    spec: comparator.spec,
    compare: (set, row, other) => comparator.compare(set, row, other) || set.loss[row] - set.loss[other],
  };
}

/** The earlier candidate wins a tie. */
export function chooseAmongAll(set: ScoredSet, { scoreComparator, goldComparator }: Comparators): Choice {
  let [best, gold] = [set.first, set.first];
  for (let row = set.first + 1; row < set.end; row++) {
    if (scoreComparator.compare(set, row, best) > 0) best = row;
    if (goldComparator.compare(set, row, gold) > 0) gold = row;
  }
  return { best, gold };
}
