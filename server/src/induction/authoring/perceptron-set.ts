import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import type { Choice, Example } from '../../learning/models/perceptron/parts';
import type * as api from './api';

/** Shows a training set to user code. A candidate's score and features are computed only if they are read. */
export class SetView {
  private readonly candidates: readonly CandidateView[];
  private readonly scoredRows = new Set<number>();

  constructor(readonly example: Example) {
    this.candidates = Array.from({ length: example.end - example.first }, (_, rank) => new CandidateView(this, rank));
  }

  /** The list is a copy, so user code may sort it. */
  toSet(): api.PerceptronSet {
    return { candidates: [...this.candidates], weight: this.example.weight };
  }

  toSetWith({ best, gold }: Choice): api.PerceptronSet & api.BestAndGold {
    const { first } = this.example;
    return { ...this.toSet(), best: this.candidates[best - first], gold: this.candidates[gold - first] };
  }

  /** Also scores the row, because comparators and MIRA's step read `example.scores`. */
  scoredRowOf(candidate: api.PerceptronCandidate | undefined, role: string): number {
    if (candidate === undefined || candidate === null || this.candidates[candidate.rank] !== candidate)
      throw new TypeError(`${role} must be one of the set's candidates.`);
    const row = this.example.first + candidate.rank;
    if (!this.scoredRows.has(row)) this.example.score(row);
    this.scoredRows.add(row);
    return row;
  }

  /** Call this when the weights have changed. */
  forgetScores(): void {
    this.scoredRows.clear();
  }
}

export function namedFeaturesOf(
  { start, column, value }: SparseMatrix,
  row: number,
  names: readonly string[],
): Map<string, number> {
  const features = new Map<string, number>();
  for (let cell = start[row]; cell < start[row + 1]; cell++)
    if (value[cell] !== 0) features.set(names[column[cell]], value[cell]);
  return features;
}

class CandidateView implements api.PerceptronCandidate {
  readonly loss: number;
  // These fields are private at run time too, so that user code can log a candidate.
  readonly #set: SetView;
  #features: Map<string, number> | undefined;

  constructor(
    set: SetView,
    readonly rank: number,
  ) {
    this.#set = set;
    this.loss = set.example.loss[set.example.first + rank];
  }

  get score(): number {
    return this.#set.example.scores[this.#set.scoredRowOf(this, 'This')];
  }

  get features(): ReadonlyMap<string, number> {
    const { features, first, named } = this.#set.example;
    return (this.#features ??= namedFeaturesOf(features, first + this.rank, named.names));
  }
}
