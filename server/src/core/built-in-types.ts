import type { Declaration } from '../factory/declarations';
import { featureType, paperFeatureTypes } from './features/feature-types';
import { linearModelType } from './models/linear/linear-type';
import { modelType } from './models/model-type';
import { neuralNetworkType } from './models/network/network-type';
import { boostedTreesType } from './models/trees/tree-type';

/** Every type that a spec can name without declaring it. */
export const builtInTypes: readonly Declaration[] = [
  featureType,
  ...paperFeatureTypes,
  modelType,
  linearModelType,
  neuralNetworkType,
  boostedTreesType,
];
