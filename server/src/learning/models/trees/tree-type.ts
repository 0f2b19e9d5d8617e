import * as v from 'valibot';
import { count, strings } from '../../../base/files/shapes';
import { concreteType } from '../../../factory/declare-type';
import { member } from '../../../factory/member';
import { lossMember, maxFeaturesMember, modelType, type ModelDeclaration } from '../model-type';
import { BoostedTrees } from './boosted-trees';
import { createTrainedTrees } from './trained-trees';
import { branchesOf, type TreeNode } from './tree';

const share = { default: 1, minimum: 0.001, maximum: 1 };

const boostedTreesType = concreteType(modelType, 'BoostedTrees', {
  description: 'Gradient-boosted decision trees, with splits found on histograms.',
  members: {
    loss: lossMember,
    rounds: member.int({ default: 200, minimum: 1, description: 'How many trees to grow.' }),
    depth: member.int({
      default: 6,
      minimum: 1,
      maximum: 14,
      description: 'The maximum number of splits from a root to a leaf.',
    }),
    learning_rate: member.double({
      default: 0.1,
      minimum: 0,
      description: "The factor by which each tree's values are scaled (shrinkage).",
    }),
    l2: member.double({
      default: 5,
      minimum: 0,
      description: "The L2 penalty on a leaf's value, added to the summed loss.",
    }),
    min_leaf_weight: member.double({
      default: 1,
      minimum: 0,
      description: 'The minimum sum of second derivatives of the loss in a leaf.',
    }),
    bins: member.int({
      default: 64,
      minimum: 2,
      maximum: 256,
      description: 'The maximum number of histogram bins for each feature.',
    }),
    row_share: member.double({
      ...share,
      description:
        'The approximate share of the rows that each tree learns from. Rows with large errors are sampled more often.',
    }),
    feature_share: member.double({ ...share, description: 'The share of the features that each tree may use.' }),
    max_features: maxFeaturesMember,
  },
  create: ({ learning_rate, min_leaf_weight, row_share, feature_share, max_features, ...rest }) =>
    new BoostedTrees({
      ...rest,
      learningRate: learning_rate,
      minLeafWeight: min_leaf_weight,
      rowShare: row_share,
      featureShare: feature_share,
      maxFeatures: max_features,
    }),
});

const treeNode: v.GenericSchema<TreeNode> = v.lazy(() => leafOrBranch);

const leafOrBranch = v.union([
  v.strictObject({ value: v.number() }),
  v.object({
    value: v.number(),
    feature: count,
    threshold: v.number(),
    gain: v.number(),
    low: treeNode,
    high: treeNode,
  }),
]);

const savedShape = v.pipe(
  v.object({ names: strings, base: v.number(), trees: v.array(treeNode) }),
  v.check(({ names, trees }) => trees.flatMap(branchesOf).every(({ feature }) => feature < names.length)),
);

export const boostedTreesDeclaration: ModelDeclaration = {
  types: [boostedTreesType],
  savedAs: 'BoostedTrees',
  shape: () => savedShape,
  restore: createTrainedTrees,
};
