import { Random } from '../../../base/collections/random';
import { formatPrimitive } from '../../../factory/format-primitive';
import type { Dataset } from '../../data/dataset';
import type { Model, TrainingContext } from '../model';
import { warnIfAllZero } from '../zero-weights';
import { AveragedWeights } from './averaged-weights';
import { byScore, defaultComparators, withPessimisticTies } from './comparators';
import { measureLoss } from './devtest';
import { trainOneEpoch, type Training } from './epoch';
import { dotProduct } from './kernels';
import type { EpochHook, Learner, Parts } from './parts';
import { scoreAll } from './set-scorers';
import { TrainedPerceptron } from './trained-perceptron';
import { towardsGold, whenBestIsNotGold } from './updates';

const MAX_EPOCHS_WITHOUT_DEVTEST = 50;

export interface PerceptronSettings extends Parts {
  readonly name: string;
  readonly stepSize: number;
  /** Training stops after this many epochs in a row with no new best. */
  readonly maxEpochsInDecline: number;
  readonly endOfEpochHook?: EpochHook;
}

export const defaultSettings: PerceptronSettings = {
  name: 'MyPerceptronModel',
  stepSize: 1,
  maxEpochsInDecline: 5,
  ...defaultComparators,
  setScorer: scoreAll,
  updatePredicate: whenBestIsNotGold,
  updater: towardsGold,
  kernel: dotProduct,
};

const partsByMember: Record<string, keyof Parts> = {
  score_comparator: 'scoreComparator',
  gold_comparator: 'goldComparator',
  candidate_set_scorer: 'setScorer',
  update_predicate: 'updatePredicate',
  updater: 'updater',
  kernel: 'kernel',
};

/**
 * The averaged perceptron. Keeps the epoch with the lowest devtest loss, or the lowest training loss if there is no
 * devtest.
 */
export class PerceptronModel implements Model {
  constructor(
    readonly settings: PerceptronSettings = defaultSettings,
    private readonly stepSize: Learner['stepSize'] = () => settings.stepSize,
  ) {}

  /**
   * Without variables or defaults, since ReFr constructs a saved model from this text alone. The hook and the epochs in
   * decline are left out too: ReFr would refuse them, and they do not affect a saved model's scores.
   */
  get spec(): string {
    return `PerceptronModel(${this.spellMembers()})`;
  }

  /** Whether every step is an integer. Then count features give exact scores, with no rounding error. */
  get hasIntegerSteps(): boolean {
    return Number.isInteger(this.settings.stepSize);
  }

  async train(sets: Dataset, context: TrainingContext): Promise<TrainedPerceptron> {
    const { settings, spec } = this;
    const { maxEpochsInDecline, endOfEpochHook } = settings;
    const { epochs: plan } = context;
    const { minEpochs = 0, maxEpochs = plan ? Infinity : MAX_EPOCHS_WITHOUT_DEVTEST } = plan ?? {};
    const training = this.startTraining(context);
    const comparators = plan ? settings : { ...defaultComparators, scoreComparator: withPessimisticTies(byScore) };

    const losses: number[] = [];
    let best: { model: TrainedPerceptron; loss: number } | undefined;
    for (let epoch = 0, allErrors = 0; ; epoch++) {
      const trainingErrors = await trainOneEpoch(sets, training);
      allErrors += trainingErrors;
      const learned = { name: settings.name, spec, epoch, trainingErrors: allErrors, ...training.weights.table() };
      const model = new TrainedPerceptron(learned, settings);
      const result = await measureLoss(model, plan?.devtest ?? sets, comparators);
      losses.push(result.devtestLoss);
      if (best === undefined || result.devtestLoss < best.loss) best = { model, loss: result.devtestLoss };
      const { model: bestModel } = best;
      const bestEpoch = bestModel.learned.epoch;
      await plan?.onEpoch?.({ trainingErrors, ...result }, { epoch: bestEpoch, model: bestModel });
      let isStopped = false;
      await endOfEpochHook?.afterEpoch({
        epoch,
        bestEpoch,
        result: { trainingErrors, ...result },
        weights: model.weights,
        saveCheckpoint: async () => plan?.saveCheckpoint?.(bestModel),
        stop: () => (isStopped = true),
      });

      const done = epoch + 1;
      if (isStopped || done >= maxEpochs || (done >= minEpochs && epoch - bestEpoch >= maxEpochsInDecline)) break;
      context.onProgress(Math.max(done / maxEpochs, done / (done + minEpochs + 2 * maxEpochsInDecline)));
    }
    context.onProgress(1);
    context.onCurve?.({ model: settings.name, step: 'epoch', measure: 'loss of the first candidate', losses });
    warnIfAllZero(best.model.learned.averaged, 0, context);
    return best.model;
  }

  protected spellMembers(): string {
    const { settings } = this;
    const parts = Object.entries(partsByMember).filter(
      ([, part]) => settings[part].spec !== defaultSettings[part].spec,
    );
    const hasOwnStep = settings.stepSize !== defaultSettings.stepSize;
    return [
      `name(${formatPrimitive(settings.name, 'string')})`,
      ...parts.map(([member, part]) => `${member}(${settings[part].spec})`),
      ...(hasOwnStep ? [`step_size(${formatPrimitive(settings.stepSize, 'double')})`] : []),
    ].join(', ');
  }

  private startTraining({ seed, epochs: plan }: TrainingContext): Training {
    const { settings } = this;
    const weights = new AveragedWeights(plan?.initial instanceof TrainedPerceptron ? plan.initial.learned : undefined);
    return {
      // Only n-best lists have a meaningful order for breaking ties. In other sets, a correct candidate that won ties
      // by coming first would cause no update.
      parts: plan ? settings : { ...settings, scoreComparator: withPessimisticTies(settings.scoreComparator) },
      weights,
      learner: { stepSize: this.stepSize, move: weights.move.bind(weights), numberOf: weights.numberOf.bind(weights) },
      random: new Random(seed),
      compactionInterval: plan?.compactionInterval ?? Infinity,
    };
  }
}
