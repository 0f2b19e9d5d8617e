/** A node is a leaf, or sends a row `low` if its value of `feature` is at most `threshold`. */
export type TreeNode = Leaf | Branch;

export interface Leaf {
  /** What the tree adds to the score of a row that ends here. A branch has the value that it would have as a leaf. */
  readonly value: number;
}

export interface Branch extends Leaf {
  readonly feature: number;
  readonly threshold: number;
  readonly low: TreeNode;
  readonly high: TreeNode;
  /** How much the split lowered the loss. */
  readonly gain: number;
}

/** A row's score is `base` plus the value of each tree. */
export interface Forest {
  readonly names: readonly string[];
  readonly base: number;
  readonly trees: readonly TreeNode[];
}

/** Takes a column for each of the forest's names. */
export type ForestScorer = (columns: Float32Array[], rowCount: number) => Float32Array;

export function isBranch(node: TreeNode): node is Branch {
  return 'feature' in node;
}

export function branchesOf(node: TreeNode): Branch[] {
  return isBranch(node) ? [node, ...branchesOf(node.low), ...branchesOf(node.high)] : [];
}

export function depthOf(node: TreeNode): number {
  return isBranch(node) ? 1 + Math.max(depthOf(node.low), depthOf(node.high)) : 0;
}

export function leafCountOf(node: TreeNode): number {
  return isBranch(node) ? leafCountOf(node.low) + leafCountOf(node.high) : 1;
}

const NODE_FIELDS = 4;

/** Lays the trees out as the `addTreeScores` kernel reads them. The roots are the first nodes. */
export function packTrees(trees: readonly TreeNode[]): Int32Array {
  const nodes = [...trees];
  for (const node of nodes) if (isBranch(node)) nodes.push(node.low, node.high);
  const integers = new Int32Array(NODE_FIELDS * nodes.length);
  const floats = new Float32Array(integers.buffer);
  let nextChild = trees.length;
  nodes.forEach((node, index) => {
    const at = NODE_FIELDS * index;
    integers[at] = isBranch(node) ? node.feature : 0;
    floats[at + 1] = isBranch(node) ? node.threshold : Infinity;
    integers[at + 2] = isBranch(node) ? (nextChild += 2) - 2 : index;
    floats[at + 3] = node.value;
  });
  return integers;
}
