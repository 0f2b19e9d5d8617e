import type { Problem } from '../../base/problem';
import type { TrainSettings } from '../../settings/train-settings';
import type { RecipePlan } from './recipe';

/** All that training needs from the config and its spec. It is resolved once, and passed down. */
export interface TrainingPlan {
  /** The name that the user gave the run. */
  readonly label?: string;
  readonly settings: TrainSettings;
  /** The config as it was when `settings` were read from it. */
  readonly configSource: { readonly text: string; readonly hash: string };
  readonly recipe: RecipePlan;
  /** Warnings about the config and the spec. */
  readonly warnings: Problem[];
}
