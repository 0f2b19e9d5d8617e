import { range } from '../../../base/collections/ordering';
import { createWorkspace } from '../../../base/kernels/workspace';
import { columnsNamed } from '../../data/feature-matrix';
import { denseRow } from '../../data/row-reader';
import type { SavedModel, TrainedModel } from '../model';
import { branchesOf, depthOf, isBranch, packTrees, type TreeNode } from './tree';

const ROWS_PER_CHUNK = 256;

export interface SavedTrees extends SavedModel {
  readonly type: 'BoostedTrees';
  readonly names: readonly string[];
  readonly base: number;
  readonly trees: readonly TreeNode[];
}

export function createTrainedTrees(saved: SavedTrees): TrainedModel {
  const { names, base, trees } = saved;
  const scoreColumns = treeScorer(saved);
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

function treeScorer({ names, base, trees }: SavedTrees): (columns: Float32Array[], rowCount: number) => Float32Array {
  const packed = packTrees(trees);
  const depth = trees.reduce((deepest, tree) => Math.max(deepest, depthOf(tree)), 0);
  const { kernels, nodes, roots, values, sums, currentNodes } = createWorkspace({
    nodes: [Int32Array, packed.length],
    roots: [Int32Array, trees.length],
    values: [Float32Array, Math.max(1, names.length) * ROWS_PER_CHUNK],
    sums: [Float64Array, ROWS_PER_CHUNK],
    currentNodes: [Int32Array, ROWS_PER_CHUNK],
  });
  nodes.set(packed);
  roots.set(range(trees.length));

  return (columns, rowCount) => {
    const scores = new Float32Array(rowCount);
    for (let first = 0; first < rowCount; first += ROWS_PER_CHUNK) {
      const count = Math.min(ROWS_PER_CHUNK, rowCount - first);
      columns.forEach((column, feature) => values.set(column.subarray(first, first + count), feature * count));
      sums.fill(base);
      const [at, from, tree] = [sums.byteOffset, values.byteOffset, nodes.byteOffset];
      kernels.addTreeScores(at, from, count, tree, roots.byteOffset, trees.length, depth, currentNodes.byteOffset);
      scores.set(sums.subarray(0, count), first);
    }
    return scores;
  };
}
