import { columnsNamed } from '../../data/feature-matrix';
import { denseRow } from '../../data/row-reader';
import type { SavedModel, TrainedModel } from '../model';
import { bitwiseScorer, suitsBitwiseScorer } from './bitwise-scorer';
import { branchesOf, isBranch, type Forest, type TreeNode } from './tree';
import { walkingScorer } from './walking-scorer';

export interface SavedTrees extends SavedModel, Forest {
  readonly type: 'BoostedTrees';
}

export function createTrainedTrees(saved: SavedTrees): TrainedModel {
  const { names, base, trees } = saved;
  const scoreColumns = suitsBitwiseScorer(saved) ? bitwiseScorer(saved) : walkingScorer(saved);
  return {
    score: ({ features, loss }) => scoreColumns(columnsNamed(names, features, loss.length), loss.length),

    /** For each split on the row's path, credits the change in value to the split's feature. */
    explain({ features }, row) {
      const values = denseRow(features, names, row);
      const contributions = new Map<string, number>();
      for (let node of trees) {
        while (isBranch(node)) {
          const next: TreeNode = values[node.feature] > node.threshold ? node.high : node.low;
          const name = names[node.feature];
          contributions.set(name, (contributions.get(name) ?? 0) + next.value - node.value);
          node = next;
        }
      }
      return { base: trees.reduce((sum, { value }) => sum + value, base), contributions };
    },

    describe() {
      const gains = new Float64Array(names.length);
      for (const { feature, gain } of trees.flatMap(branchesOf)) gains[feature] += gain;
      const total = gains.reduce((sum, gain) => sum + gain, 0) || 1;
      const lines = names.map((name, feature) => `${name}\t${(gains[feature] / total).toFixed(4)}\n`);
      return `# ${trees.length} trees. Each feature's share of what the splits gained:\n${lines.join('')}`;
    },
    save: () => saved,
  };
}
