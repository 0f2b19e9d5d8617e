import type { Random } from '../../../base/collections/random';
import type { SparseMatrix } from '../../../base/collections/sparse-matrix';
import type { EpochResult } from '../../../protocol/reranking';

/** The replaceable parts of a perceptron. */
export interface Parts extends Comparators {
  readonly setScorer: CandidateSetScorer;
  readonly updatePredicate: UpdatePredicate;
  readonly updater: Updater;
  readonly kernel: Kernel;
}

export interface Comparators {
  readonly scoreComparator: CandidateComparator;
  readonly goldComparator: CandidateComparator;
}

export interface Part {
  /** The spec that reconstructs this part, without variables. It is stored in model files. */
  readonly spec: string;
}

export interface CandidateComparator extends Part {
  /** Above 0 if the first row is to be preferred, below 0 if the second is, and 0 for a tie. */
  compare(set: ScoredSet, row: number, other: number): number;
}

export interface CandidateSetScorer extends Part {
  /** Scores some or all of the candidates, and chooses among those. */
  choose(example: Example, comparators: Comparators, random: Random): Choice;
}

export interface UpdatePredicate extends Part {
  needsUpdate(example: Example, choice: Choice): boolean;
}

export interface Updater extends Part {
  update(example: Example, choice: Choice, learner: Learner): void;
}

export interface Kernel extends Part {
  /** One candidate's score. `weights` has an entry for each column of `features`. */
  apply(weights: Float64Array, features: SparseMatrix, row: number, named: NamedColumns): number;
}

export interface EpochHook {
  /** Training waits for it. */
  afterEpoch(end: EpochEnd): void | Promise<void>;
}

export interface EpochEnd {
  readonly epoch: number;
  readonly bestEpoch: number;
  readonly result: EpochResult & { readonly trainingErrors: number };
  /** The averaged weights. */
  readonly weights: NamedWeights;
  /** Writes the best model so far, if the caller keeps checkpoints. */
  saveCheckpoint(): Promise<void>;
  stop(): void;
}

/** All of a model's weights. The built-in parts use column numbers instead, which is faster. */
export interface NamedWeights {
  get(name: string): number;
  /** Leaves out the weights that are 0. */
  entries(): IterableIterator<[name: string, weight: number]>;
}

export interface NamedColumns {
  /** The feature of each column. */
  readonly names: readonly string[];
  readonly weights: NamedWeights;
}

/** The rows from `first` up to `end`. The arrays are those of the whole batch. */
export interface ScoredSet {
  readonly first: number;
  readonly end: number;
  readonly loss: ArrayLike<number>;
  readonly scores: ArrayLike<number>;
}

/** A candidate set during training. */
export interface Example extends ScoredSet {
  /** How much the set counts in a mean loss. */
  readonly weight: number;
  readonly importance: ArrayLike<number> | undefined;
  /** Its column numbers are the indices of the weights. */
  readonly features: SparseMatrix;
  readonly named: NamedColumns;
  /** Fills in the row's entry of `scores`, from the raw weights. */
  score(row: number): void;
}

/** The row that the model prefers, and the row that it should prefer. */
export interface Choice {
  readonly best: number;
  readonly gold: number;
}

/** Values by feature number. */
export type Direction = ReadonlyMap<number, number>;

/** The operations that an updater can use on the model during training. */
export interface Learner {
  stepSize(example: Example, choice: Choice, direction: Direction): number;
  /** Adds `step` times `direction` to the weights. */
  move(direction: Direction, step: number): void;
  /** Adds the feature if it is new. */
  numberOf(name: string): number;
}
