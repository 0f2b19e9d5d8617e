import type { OnProgress } from '../formats/byte-input';
import type { CandidateSets } from './candidate-sets';

/** A way to learn, with its settings. Training leaves it unchanged, so one model can be fitted many times. */
export interface Model {
  train(training: CandidateSets, context: TrainingContext): Promise<TrainedModel>;
}

export interface TrainingContext {
  readonly onProgress: OnProgress;
  /** For what the user should know of the fit, though it succeeded. */
  readonly onWarning: (code: string, message: string) => void;
}

export interface TrainedModel {
  /** A score for each row. Higher is better. */
  score(sets: CandidateSets): Float32Array;
  /** What was learned, as text for a person. */
  describe(): string;
  /** Plain data from which the model can be restored. */
  save(): SavedModel;
}

export interface SavedModel {
  readonly type: string;
}
