import type { AbstractType, ConcreteType } from '../../../factory/constructible';
import type { Declaration } from '../../../factory/declarations';
import { abstractType, concreteType } from '../../../factory/declare-type';
import { member } from '../../../factory/member';
import { byLossThenScore, byScore, byScorePlusLoss } from './comparators';
import { dotProduct, normalizedDotProduct } from './kernels';
import type {
  CandidateComparator,
  CandidateSetScorer,
  EpochHook,
  Kernel,
  Part,
  UpdatePredicate,
  Updater,
} from './parts';
import { scoreAll, scoreRandomPair } from './set-scorers';
import { towardsGold, whenBestIsNotGold } from './updates';

export const comparatorType = abstractType<CandidateComparator>(
  'Candidate::Comparator',
  'Decides which of two candidates is preferred.',
);
export const setScorerType = abstractType<CandidateSetScorer>(
  'CandidateSet::Scorer',
  'Scores the candidates of a training set, and chooses the best and the gold one.',
);
export const updatePredicateType = abstractType<UpdatePredicate>(
  'Model::UpdatePredicate',
  'Decides whether a training set needs an update.',
);
export const updaterType = abstractType<Updater>('Model::Updater', 'Changes the weights after a training error.');
export const kernelType = abstractType<Kernel>(
  'KernelFunction',
  "Computes a score from the weights and a candidate's features.",
);
export const hookType = abstractType<EpochHook>('Model::Hook', 'Runs after each epoch of a perceptron.');

const defaults = {
  score: partType(comparatorType, byScore, 'Prefers the higher score.'),
  gold: partType(comparatorType, byLossThenScore, 'Prefers the lower loss, and then the higher score.'),
  setScorer: partType(setScorerType, scoreAll, 'Scores every candidate. The earlier one wins a tie.'),
  predicate: partType(updatePredicateType, whenBestIsNotGold, 'Updates whenever the best candidate is not gold.'),
  updater: partType(updaterType, towardsGold, 'Adds step × (gold − best) to the weights.'),
  kernel: partType(kernelType, dotProduct, 'The sum of each feature times its weight.'),
};

export const partTypes: readonly Declaration[] = [
  ...[comparatorType, setScorerType, updatePredicateType, updaterType, kernelType, hookType],
  ...Object.values(defaults),
  partType(
    comparatorType,
    byScorePlusLoss,
    'Prefers the higher score + loss, so that updates focus on candidates with a high loss.',
  ),
  partType(setScorerType, scoreRandomPair, 'Scores two candidates. Index i of n is drawn with the weight n − i.'),
  partType(
    kernelType,
    normalizedDotProduct,
    "The dot product divided by the length of the candidate's feature vector. ReFr cannot load a model that uses it.",
  ),
  concreteType(hookType, 'EndOfEpochModelWriter', {
    description: "Saves `run-model`'s checkpoint after every epoch that is a new best, however short the epochs are.",
    create: (): EpochHook => ({ afterEpoch: (end) => end.saveCheckpoint() }),
  }),
];

export const partMembers = {
  score_comparator: member.object(comparatorType, {
    default: defaults.score,
    description: 'Chooses the best candidate: the one that the model prefers.',
  }),
  gold_comparator: member.object(comparatorType, {
    default: defaults.gold,
    description: 'Chooses the gold candidate: the one that the model should prefer.',
  }),
  candidate_set_scorer: member.object(setScorerType, {
    default: defaults.setScorer,
    description: 'Chooses which candidates of a training set are compared.',
  }),
  update_predicate: member.object(updatePredicateType, {
    default: defaults.predicate,
    description: 'Decides what counts as a training error.',
  }),
  updater: member.object(updaterType, { default: defaults.updater, description: 'Learns from a training error.' }),
  kernel: member.object(kernelType, { default: defaults.kernel, description: 'Scores a candidate.' }),
  end_of_epoch_hook: member.object(hookType, { description: 'Runs after each epoch, once its loss is measured.' }),
};

function partType<Base extends Part>(base: AbstractType<Base>, part: Base, description: string): ConcreteType<Base> {
  return concreteType(base, part.spec.replace('()', ''), { description, create: () => part });
}
