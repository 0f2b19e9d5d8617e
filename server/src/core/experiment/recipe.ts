import type { TrainSettings } from '../../settings/train-settings';
import type { Feature } from '../features/feature';
import { paperFeatures } from '../features/paper-features';
import { LinearModel } from '../models/linear/linear-model';
import type { Model } from '../models/model';
import { defaultNetworkSettings } from '../models/network/network-type';
import { NeuralNetwork } from '../models/network/neural-network';

/** What a run learns from, and with. */
export interface Recipe {
  readonly features: Feature;
  readonly model: Model;
  /** The spec files that it was read from. */
  readonly sources: readonly string[];
}

/** What a run uses where no spec says otherwise. */
export function defaultRecipe({ config, l1, l2, nn }: TrainSettings): Recipe {
  const learning = { loss: config.useLog ? 'logistic' : 'squared', l1, l2 } as const;
  const model = nn
    ? new NeuralNetwork({ ...defaultNetworkSettings, ...learning, units: nn })
    : new LinearModel(learning);
  return { features: paperFeatures, model, sources: [] };
}
