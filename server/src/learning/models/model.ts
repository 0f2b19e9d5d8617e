import type { OnProgress } from '../../base/progress';
import type { Workers } from '../../base/threads/task';
import type { TrainingCurve } from '../../protocol/analysis';
import type { EpochResult } from '../../protocol/reranking';
import type { CandidateSets } from '../data/candidate-sets';
import type { Dataset } from '../data/dataset';
import type { Penalties } from './penalties';

/** A learning algorithm with its settings. Training does not change it, so one model can be fitted many times. */
export interface Model {
  /** Set if the model can score without any training. It is used where there is too little to train on. */
  readonly pretrained?: () => Promise<TrainedModel>;
  /** True if its loss asks only that one of a set's correct candidates comes first, and not that all do. */
  readonly isListwise?: boolean;
  /** The penalties on its weights, as they were given, if it has weights. */
  readonly penalties?: Penalties;
  train(training: Dataset, context: TrainingContext): Promise<TrainedModel>;
  /** Set on a user's model that can be loaded. */
  readonly load?: (saved: SavedAuthoredModel, onWarning: TrainingContext['onWarning']) => Promise<TrainedModel>;
}

export interface TrainingContext {
  /** The only source of randomness. */
  readonly seed: number;
  readonly workers: Workers;
  readonly onProgress: OnProgress;
  /** Reports a problem that did not stop training. */
  readonly onWarning: (code: string, message: string) => void;
  /** Called with the training loss curve after fitting. An ensemble calls it for each member, in order. */
  readonly onCurve?: (curve: TrainingCurve) => void;
  /** For a model that trains in epochs. If it is missing, the model uses its own stopping rule. */
  readonly epochs?: EpochPlan;
}

export interface EpochPlan {
  /** Measured after each epoch, to find the best one. */
  readonly devtest: Dataset;
  readonly minEpochs?: number;
  readonly maxEpochs?: number;
  /** An earlier model to continue training from. */
  readonly initial?: TrainedModel;
  /** The number of sets between removals of the features that have no weight. */
  readonly compactionInterval?: number;
  /** Called after each epoch, before the model's own hook. Training waits for it. */
  readonly onEpoch?: (result: EpochResult, best: { epoch: number; model: TrainedModel }) => void | Promise<void>;
  /** Saves the best model so far, when the model's hook asks for it. */
  readonly saveCheckpoint?: (best: TrainedModel) => Promise<void>;
}

export interface TrainedModel {
  /** A score for each row. Higher is better. Features that did not occur in training are ignored. */
  score(sets: CandidateSets): Float32Array;
  explain(sets: CandidateSets, row: number): Explanation;
  /** A human-readable description of the learned parameters. */
  describe(): string;
  /** JSON-serialisable data from which `restoreModel` builds a model with the same scores. */
  save(): SavedModel;
}

/** A candidate's score as `base` plus what each feature added. Features that added nothing may be left out. */
export interface Explanation {
  readonly base: number;
  readonly contributions: ReadonlyMap<string, number>;
}

/** A worker thread's result: the model, and its mean training loss at each step. */
export interface Fit<Saved extends SavedModel> {
  readonly saved: Saved;
  readonly losses: number[];
}

export interface SavedModel {
  readonly type: string;
}

/** A model that is written in TypeScript, with what it learned. */
export interface SavedAuthoredModel extends SavedModel {
  readonly type: 'Authored';
  readonly spec: string;
  /** The features, in the order in which the model gets them. */
  readonly names: readonly string[];
  readonly means: readonly number[];
  /** The score of a candidate whose features are `means`. It shows whether loading gave the same model. */
  readonly scoreOfMeans: number;
  readonly state: unknown;
}
