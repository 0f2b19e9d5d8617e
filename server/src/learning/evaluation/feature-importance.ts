import type { FeatureImportance, Reasons } from '../../protocol/run';

/**
 * How much each feature separates a word's candidates: the mean absolute deviation of its contribution within each
 * word. An amount that is added to all of a word's candidates does not change their ranking. Most important first.
 */
export function featureImportance(words: readonly (readonly Reasons[])[]): FeatureImportance[] {
  const distances = new Map<string, number>();
  for (const candidates of words) {
    for (const [name, amounts] of contributionsByFeature(candidates)) {
      const mean = amounts.reduce((sum, amount) => sum + amount) / amounts.length;
      const distance = amounts.reduce((sum, amount) => sum + Math.abs(amount - mean), 0);
      distances.set(name, (distances.get(name) ?? 0) + distance);
    }
  }
  const rowCount = words.flat().length;
  return [...distances]
    .map(([name, distance]) => ({ name, importance: distance / rowCount }))
    .sort((a, b) => b.importance - a.importance);
}

function contributionsByFeature(candidates: readonly Reasons[]): Map<string, Float64Array> {
  const byFeature = new Map<string, Float64Array>();
  candidates.forEach(({ features }, candidate) => {
    for (const { name, contribution } of features) {
      const amounts = byFeature.get(name) ?? new Float64Array(candidates.length);
      amounts[candidate] = contribution;
      byFeature.set(name, amounts);
    }
  });
  return byFeature;
}
