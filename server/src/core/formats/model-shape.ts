import * as v from 'valibot';
import type { SavedModel } from '../models/model';
import { branchesOf, type TreeNode } from '../models/trees/tree';
import { count, strings } from './shapes';

/** What a saved model must hold to score as it did. A type that this version does not know needs only its name. */
export const modelShape: v.GenericSchema = v.lazy(
  (saved) => shapesByType.get((saved as SavedModel | null | undefined)?.type) ?? v.object({ type: v.string() }),
);

const numbers = v.array(v.number());

const linear = v.pipe(
  v.object({ names: strings, factors: v.array(count), degree: count, weights: numbers, intercept: v.number() }),
  v.check(({ names, factors, degree, weights }) => {
    const pairs = (factors.length * (factors.length + 1)) / 2;
    const triples = degree === 3 ? (pairs * (factors.length + 2)) / 3 : 0;
    return weights.length === names.length + pairs + triples && factors.every((factor) => factor < names.length);
  }),
);

const network = v.pipe(
  v.object({ names: strings, means: numbers, scales: numbers, weights: v.array(numbers), intercept: v.number() }),
  v.check(
    ({ names, means, scales, weights }) =>
      [means.length, scales.length, weights.length - 2].every((length) => length === names.length) &&
      weights.every((row) => row.length === weights[0].length),
  ),
);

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

const trees = v.pipe(
  v.object({ names: strings, base: v.number(), trees: v.array(treeNode) }),
  v.check(({ names, trees }) => trees.flatMap(branchesOf).every(({ feature }) => feature < names.length)),
);

const perceptron = v.pipe(
  v.object({
    name: v.string(),
    spec: v.string(),
    kernel: v.string(),
    epoch: v.number(),
    trainingErrors: v.number(),
    names: strings,
    ids: numbers,
    raw: numbers,
    averaged: numbers,
  }),
  v.check(({ names, ids, raw, averaged }) => [ids, raw, averaged].every(({ length }) => length === names.length)),
);

const shapesByType = new Map<unknown, v.GenericSchema>([
  ['LinearModel', linear],
  ['NeuralNetwork', network],
  ['BoostedTrees', trees],
  ['Ensemble', v.object({ members: v.pipe(v.array(modelShape), v.nonEmpty()) })],
  ['PerceptronModel', perceptron],
]);
