import type { Declaration } from '../factory/declarations';
import { tokenizerType } from './corpus/tokenizer-type';
import { defaultFeaturesType, defaultModelType } from './experiment/best-recipe';
import { corpusFeatureTypes } from './features/corpus-feature-types';
import { featureType, paperFeatureTypes } from './features/feature-types';
import { ensembleType } from './models/ensemble-type';
import { linearModelType } from './models/linear/linear-type';
import { modelType } from './models/model-type';
import { neuralNetworkType } from './models/network/network-type';
import { perceptronTypes } from './models/perceptron/perceptron-types';
import { boostedTreesType } from './models/trees/tree-type';
import { extractorTypes } from './nbest/extractors/extractor-types';

/** Every type that a spec can name without declaring it. */
export const builtInTypes: readonly Declaration[] = [
  featureType,
  defaultFeaturesType,
  ...corpusFeatureTypes,
  ...paperFeatureTypes,
  modelType,
  defaultModelType,
  ensembleType,
  linearModelType,
  neuralNetworkType,
  boostedTreesType,
  ...perceptronTypes,
  ...extractorTypes,
  tokenizerType,
];
