import { providersVariable } from '../../factory/injection/provider-settings';
import { listOf } from '../../factory/type-token';
import { readerVariables } from '../../inputs/reading/authored-readers';
import { tokenizerType } from '../../inputs/words/tokenizer-type';
import { modelType } from '../../learning/models/model-type';
import { featureType } from '../features/feature-type';

/** What training reads from the spec that a config names. */
export const recipeVariables = {
  features: { type: listOf(featureType), description: 'The features that describe each word and candidate.' },
  model: { type: modelType, description: 'The model that learns to score the candidates.' },
  tokenizer: { type: tokenizerType, description: 'Splits the lines of the corpora into words.' },
  ...readerVariables,
  providers: providersVariable,
};
