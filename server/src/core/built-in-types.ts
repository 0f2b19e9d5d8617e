import type { Declaration } from '../factory/declarations';
import { featureType, paperFeatureTypes } from './features/feature-types';
import { linearModelType } from './models/linear/linear-type';
import { modelType } from './models/model-type';
import { neuralNetworkType } from './models/network/network-type';
import { perceptronTypes } from './models/perceptron/perceptron-types';
import { boostedTreesType } from './models/trees/tree-type';
import { extractorTypes } from './nbest/extractors/extractor-types';

/** Every type that a spec can name without declaring it. */
export const builtInTypes: readonly Declaration[] = [
  featureType,
  ...paperFeatureTypes,
  modelType,
  linearModelType,
  neuralNetworkType,
  boostedTreesType,
  ...perceptronTypes,
  ...extractorTypes,
];
