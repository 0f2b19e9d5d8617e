import type { Dataset } from '../../data/dataset';
import { collectDense } from '../collect-dense';
import type { Model, TrainedModel, TrainingContext } from '../model';
import type { Penalties } from '../penalties';
import { warnIfAllZero } from '../zero-weights';
import { fitNetworkTask, type NetworkSettings } from './fit-network';
import { createTrainedNetwork } from './trained-network';

export class NeuralNetwork implements Model {
  constructor(private readonly settings: NetworkSettings) {}

  get isListwise(): boolean {
    return this.settings.loss === 'listwise';
  }

  get penalties(): Penalties {
    return this.settings;
  }

  async train(training: Dataset, context: TrainingContext): Promise<TrainedModel> {
    const { settings } = this;
    const { seed, workers, onProgress } = context;
    const sets = await collectDense(training, settings.maxFeatures, context);
    const { saved, losses } = await workers.run(fitNetworkTask, { sets, settings, seed }, onProgress);
    context.onCurve?.({ model: saved.type, step: 'epoch', measure: `${settings.loss} loss`, losses });
    warnIfAllZero(saved.weights.slice(0, -2).flat(), settings.l1, context);
    return createTrainedNetwork(saved);
  }
}
