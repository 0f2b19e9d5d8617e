import { listOf } from '../../factory/type-token';
import { featureType } from '../features/feature-types';
import { modelType } from '../models/model-type';

/** What training reads from the spec that a config names. */
export const recipeVariables = {
  features: { type: listOf(featureType), description: 'The features that describe each word and candidate.' },
  model: { type: modelType, description: 'The model that learns to score the candidates.' },
};
