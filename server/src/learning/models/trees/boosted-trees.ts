import type { Dataset } from '../../data/dataset';
import { collectDense } from '../collect-dense';
import type { Model, TrainedModel, TrainingContext } from '../model';
import { boostTask } from './boosting';
import { createTrainedTrees } from './trained-trees';
import type { TreeSettings } from './tree-settings';

export class BoostedTrees implements Model {
  constructor(private readonly settings: TreeSettings) {}

  get isListwise(): boolean {
    return this.settings.loss === 'listwise';
  }

  async train(training: Dataset, context: TrainingContext): Promise<TrainedModel> {
    const { settings } = this;
    const { seed, workers, onProgress } = context;
    const sets = await collectDense(training, settings.maxFeatures, context);
    const { saved, losses } = await workers.run(boostTask, { sets, settings, seed }, onProgress);
    context.onCurve?.({ model: saved.type, step: 'round', measure: `${settings.loss} loss`, losses });
    return createTrainedTrees(saved);
  }
}
