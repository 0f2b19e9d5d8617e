import type { Declaration } from '../../factory/declarations';
import { providerType } from '../../factory/injection/provider-settings';
import { dictionaryReaderType, textReaderType } from '../../inputs/reading/authored-readers';
import { tokenizerType } from '../../inputs/words/tokenizer-type';
import { builtInModels } from '../../learning/built-in-models';
import { defaultModelType } from '../../learning/default-model';
import { modelType } from '../../learning/models/model-type';
import { extractorTypes } from '../../nbest/extractors/extractor-types';
import { builtInFeatures } from '../features/built-in/built-in-features';
import { featureType } from '../features/feature-type';

/** Every type that a spec can name without declaring it. */
export const builtInTypes: readonly Declaration[] = [
  featureType,
  ...builtInFeatures.map(({ type }) => type),
  modelType,
  defaultModelType,
  ...builtInModels.flatMap(({ types }) => types),
  ...extractorTypes,
  tokenizerType,
  dictionaryReaderType,
  textReaderType,
  providerType,
];
