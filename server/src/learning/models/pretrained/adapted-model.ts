import type { Dataset } from '../../data/dataset';
import { collectDense } from '../collect-dense';
import { createTrainedEnsemble } from '../ensemble/ensemble';
import type { Model, TrainedModel, TrainingContext } from '../model';
import { boostTask } from '../trees/boosting';
import { createTrainedTrees } from '../trees/trained-trees';
import type { TreeSettings } from '../trees/tree-settings';

/** With fewer training sets, the pretrained model is better as it is. */
export const MIN_SETS_TO_ADAPT = 50;

/** Starts from a pretrained model, and grows boosted trees that correct its scores on the training sets. */
export class AdaptedModel implements Model {
  constructor(
    readonly pretrained: () => Promise<TrainedModel>,
    private readonly settings: TreeSettings,
  ) {}

  get isListwise(): boolean {
    return this.settings.loss === 'listwise';
  }

  async train(training: Dataset, context: TrainingContext): Promise<TrainedModel> {
    const { settings } = this;
    const start = await this.pretrained();
    const sets = await collectDense(training, settings.maxFeatures, context);
    if (sets.start.length <= MIN_SETS_TO_ADAPT || settings.rounds === 0) return start;
    const job = { sets, settings, seed: context.seed, initialScores: start.score(sets) };
    const { saved, losses } = await context.workers.run(boostTask, job, context.onProgress);
    context.onCurve?.({ model: 'ParallelModel', step: 'round', measure: `${settings.loss} loss`, losses });
    return createTrainedEnsemble([start, createTrainedTrees(saved)], 'Sum');
  }
}
