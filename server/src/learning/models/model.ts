import type { OnProgress } from '../../base/progress';
import type { Workers } from '../../base/threads/task';
import type { TrainingCurve } from '../../protocol/analysis';
import type { EpochResult } from '../../protocol/reranking';
import type { CandidateSets } from '../data/candidate-sets';
import type { Dataset } from '../data/dataset';

/** A way to learn, with its settings. Training leaves it unchanged, so one model can be fitted many times. */
export interface Model {
  train(training: Dataset, context: TrainingContext): Promise<TrainedModel>;
}

export interface TrainingContext {
  /** The only source of randomness. */
  readonly seed: number;
  readonly workers: Workers;
  readonly onProgress: OnProgress;
  /** For what the user should know of the fit, though it succeeded. */
  readonly onWarning: (code: string, message: string) => void;
  /** Told how the loss fell, once the model is fitted. An ensemble tells of each member, in order. */
  readonly onCurve?: (curve: TrainingCurve) => void;
  /** For a model that learns in epochs. Without it, such a model decides for itself when to stop. */
  readonly epochs?: EpochPlan;
}

export interface EpochPlan {
  /** Measured after each epoch, to find the best one. */
  readonly devtest: Dataset;
  readonly minEpochs?: number;
  readonly maxEpochs?: number;
  /** An earlier model to train on from. */
  readonly initial?: TrainedModel;
  /** After how many sets to forget the features that have no weight. */
  readonly compactionInterval?: number;
  /** The end-of-epoch hook. Training waits for it. */
  readonly onEpoch?: (result: EpochResult, best: { epoch: number; model: TrainedModel }) => void | Promise<void>;
}

export interface TrainedModel {
  /** A score for each row. Higher is better. Features that the model never saw count for nothing. */
  score(sets: CandidateSets): Float32Array;
  explain(sets: CandidateSets, row: number): Explanation;
  /** What was learned, as text for a person. */
  describe(): string;
  /** Plain data, fit for JSON, from which `restoreModel` makes a model that gives the same scores. */
  save(): SavedModel;
}

/** A candidate's score as `base` plus what each feature added. Features that added nothing may be left out. */
export interface Explanation {
  readonly base: number;
  readonly contributions: ReadonlyMap<string, number>;
}

/** What a worker thread hands back: the model, and its mean training loss at each step. */
export interface Fit<Saved extends SavedModel> {
  readonly saved: Saved;
  readonly losses: number[];
}

export interface SavedModel {
  readonly type: string;
}
