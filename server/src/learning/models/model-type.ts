import * as v from 'valibot';
import type { Declaration } from '../../factory/declarations';
import { abstractType } from '../../factory/declare-type';
import { member } from '../../factory/member';
import type { Model, SavedModel, TrainedModel } from './model';
import { objectiveNames } from './objectives';

export const modelType = abstractType<Model>('Model', 'Learns to score candidates, so that the best come first.');

/** The `loss` member of every model that minimises an objective. */
export const lossMember = member.string({
  choices: objectiveNames,
  default: 'logistic',
  description:
    '`logistic` and `squared` evaluate each candidate separately. `listwise` is a ranking objective: it compares the candidates of a set.',
});

export const penaltyMembers = {
  l1: member.double({ default: 0, minimum: 0, description: 'The L1 penalty. It sets weak weights to exactly 0.' }),
  l2: member.double({ default: 0, minimum: 0, description: 'The L2 penalty.' }),
};

export const MAX_DENSE_FEATURES = 1000;

export const maxFeaturesMember = member.int({
  default: MAX_DENSE_FEATURES,
  minimum: 1,
  description: 'The maximum number of features. If there are more, as in n-best lists, the most frequent are used.',
});

/** A built-in kind of model: the types that a spec can name, and how to read the model back from its file. */
export interface ModelDeclaration {
  readonly types: readonly Declaration[];
  /** The `type` that its `save` writes. */
  readonly savedAs: string;
  /** The schema of the saved model. `anyModel` is the schema for a nested model. */
  shape(anyModel: v.GenericSchema): v.GenericSchema;
  /** Undefined if it needs something that this version lacks. `restoreAny` restores a model nested in it. */
  restore(saved: never, restoreAny: RestoreModel): TrainedModel | undefined;
}

export type RestoreModel = (saved: SavedModel) => TrainedModel | undefined;
