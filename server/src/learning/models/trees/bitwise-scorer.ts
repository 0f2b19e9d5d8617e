import { createWorkspace } from '../../../base/kernels/workspace';
import { branchesOf, depthOf, isBranch, type Forest, type ForestScorer, type TreeNode } from './tree';

/** A vector has a bit for each row of a chunk. */
const ROWS_PER_CHUNK = 128;
const VECTOR_BYTES = 16;
/** A leaf's path must fit in a byte. */
const MAX_DEPTH = 8;
/** About how many comparisons cost as much as one step of a walk down a tree. */
const COMPARISONS_PER_STEP = 8;

/** Whether `bitwiseScorer` can score the forest, and is faster than walking down its trees. */
export function suitsBitwiseScorer(forest: Forest): boolean {
  const depth = maxDepthOf(forest);
  return depth <= MAX_DEPTH && thresholdsOf(forest).flat().length <= COMPARISONS_PER_STEP * depth * forest.trees.length;
}

/** Compares each feature with each of its thresholds once, and then sends 128 rows through a branch at a time. */
export function bitwiseScorer(forest: Forest): ForestScorer {
  const { base, trees } = forest;
  const depth = maxDepthOf(forest);
  const byFeature = thresholdsOf(forest);
  const firstTests = [0];
  byFeature.forEach(({ length }, feature) => firstTests.push(firstTests[feature] + length));
  const testCount = firstTests[byFeature.length];
  const memory = createWorkspace({
    values: [Float32Array, ROWS_PER_CHUNK],
    thresholds: [Float32Array, testCount],
    outcomes: [Uint8Array, VECTOR_BYTES * testCount],
    branches: [Int32Array, 3 * trees.flatMap(branchesOf).length],
    branchStarts: [Int32Array, trees.length + 1],
    leafValues: [Float64Array, trees.length << depth],
    reached: [Uint8Array, VECTOR_BYTES * (2 << MAX_DEPTH)],
    leaves: [Uint8Array, ROWS_PER_CHUNK * trees.length],
    sums: [Float32Array, ROWS_PER_CHUNK],
  });
  const { kernels, values, thresholds, outcomes, branches, branchStarts, leafValues, reached, leaves, sums } = memory;
  thresholds.set(byFeature.flat());

  let branchCount = 0;
  trees.forEach((root, tree) => {
    const pack = (node: TreeNode, position: number, level: number, path: number): void => {
      if (!isBranch(node)) return void (leafValues[(tree << depth) + path] = Math.fround(node.value));
      const test = firstTests[node.feature] + byFeature[node.feature].indexOf(Math.fround(node.threshold));
      branches.set([VECTOR_BYTES * test, VECTOR_BYTES * position, VECTOR_BYTES * level], 3 * branchCount++);
      pack(node.low, 2 * position, level + 1, path);
      pack(node.high, 2 * position + 1, level + 1, path | (1 << level));
    };
    pack(root, 1, 0, 0);
    branchStarts[tree + 1] = branchCount;
  });

  return (columns, rowCount) => {
    const scores = new Float32Array(rowCount);
    for (let first = 0; first < rowCount; first += ROWS_PER_CHUNK) {
      const end = Math.min(first + ROWS_PER_CHUNK, rowCount);
      for (let feature = 0; feature < byFeature.length; feature++) {
        const count = byFeature[feature].length;
        if (count === 0) continue;
        const test = firstTests[feature];
        values.set(columns[feature].subarray(first, end));
        kernels.compareColumn(
          values.byteOffset,
          thresholds.byteOffset + 4 * test,
          count,
          outcomes.byteOffset + VECTOR_BYTES * test,
        );
      }
      kernels.findLeaves(
        outcomes.byteOffset,
        branches.byteOffset,
        branchStarts.byteOffset,
        trees.length,
        reached.byteOffset,
        leaves.byteOffset,
      );
      kernels.sumLeaves(leaves.byteOffset, leafValues.byteOffset, trees.length, depth, base, sums.byteOffset);
      scores.set(sums.subarray(0, end - first), first);
    }
    return scores;
  };
}

function maxDepthOf({ trees }: Forest): number {
  return trees.reduce((deepest, tree) => Math.max(deepest, depthOf(tree)), 0);
}

/** The distinct thresholds of each feature. */
function thresholdsOf({ names, trees }: Forest): number[][] {
  const sets = names.map(() => new Set<number>());
  for (const { feature, threshold } of trees.flatMap(branchesOf)) sets[feature].add(Math.fround(threshold));
  return sets.map((set) => [...set]);
}
