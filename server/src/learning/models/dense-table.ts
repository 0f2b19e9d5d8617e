import type { CandidateSets } from '../data/candidate-sets';
import { collect, type Dataset } from '../data/dataset';
import { columnsNamed, commonestFeatures, type DenseFeatures } from '../data/feature-matrix';
import type { TrainingContext } from './model';

/** The training sets with a column for each feature, for a model that needs that: at most the `most` commonest. */
export async function collectDense(
  training: Dataset,
  most: number,
  { onWarning }: TrainingContext,
): Promise<CandidateSets<DenseFeatures>> {
  const { start, loss, importance, features } = await collect(training);
  if (features.names.length > most) {
    const message = `The model uses only the ${most} commonest of ${features.names.length} features. Raise max_features for more.`;
    onWarning('too-many-features', message);
  }
  const names = commonestFeatures(features)
    .slice(0, most)
    .map((feature) => features.names[feature]);
  return { start, loss, importance, features: { names, columns: columnsNamed(names, features, loss.length) } };
}
