import { range } from '../../../base/collections/ordering';
import { createWorkspace } from '../../../base/kernels/workspace';
import { depthOf, packTrees, type Forest, type ForestScorer } from './tree';

const ROWS_PER_CHUNK = 256;

/** Walks each row from each root to a leaf. */
export function walkingScorer({ names, base, trees }: Forest): ForestScorer {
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
