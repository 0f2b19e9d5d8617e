import type { CandidateSets } from '../data/candidate-sets';
import { collect, type Dataset } from '../data/dataset';
import { columnsNamed, featuresByFrequency, type DenseFeatures } from '../data/feature-matrix';
import type { TrainingContext } from './model';

/**
 * Collects the training sets with one dense column per feature. Keeps only the `maxFeatures` most frequent features.
 */
export async function collectDense(
  training: Dataset,
  maxFeatures: number,
  { onWarning }: TrainingContext,
): Promise<CandidateSets<DenseFeatures>> {
  const { start, loss, importance, features } = await collect(training);
  if (features.names.length > maxFeatures) {
    const message = `The model uses only the ${maxFeatures} most frequent of ${features.names.length} features. Raise max_features to use more.`;
    onWarning('too-many-features', message);
  }
  const names = featuresByFrequency(features)
    .slice(0, maxFeatures)
    .map((feature) => features.names[feature]);
  return { start, loss, importance, features: { names, columns: columnsNamed(names, features, loss.length) } };
}
