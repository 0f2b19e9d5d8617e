import { range } from '../../../base/collections/ordering';
import { Random } from '../../../base/collections/random';
import type { OnProgress } from '../../../base/progress';
import type { Task } from '../../../base/threads/task';
import type { CandidateSets } from '../../data/candidate-sets';
import type { DenseFeatures } from '../../data/feature-matrix';
import type { Fit } from '../model';
import { createObjective } from '../objectives';
import type { SavedTrees } from './trained-trees';
import type { TreeNode } from './tree';
import { TreeGrower } from './tree-grower';
import type { TreeSettings } from './tree-settings';

export interface BoostingJob {
  readonly sets: CandidateSets<DenseFeatures>;
  readonly settings: TreeSettings;
  readonly seed: number;
  /** The scores of another model, which the trees are to correct. */
  readonly initialScores?: Float32Array;
}

export const boostTask: Task<BoostingJob, Fit<SavedTrees>> = { name: 'boost', run: boost };

function boost({ sets, settings, seed, initialScores }: BoostingJob, onProgress: OnProgress): Fit<SavedTrees> {
  const { names, columns } = sets.features;
  const rowCount = sets.loss.length;
  const objective = createObjective(settings.loss, sets);
  const grower = new TreeGrower(columns, rowCount, settings);
  const [slopes, curvatures] = [new Float64Array(rowCount), new Float64Array(rowCount)];
  const [rows, features] = [range(rowCount), range(names.length)];
  const random = new Random(seed);
  const base = initialScores ? 0 : objective.bestConstant;
  grower.scores.fill(base).set(initialScores ?? []);

  const trees: TreeNode[] = [];
  const evaluate = (): number => objective.evaluate(grower.scores, slopes, curvatures) / objective.totalWeight;
  const losses = [evaluate()];
  while (trees.length < settings.rounds) {
    if (objective.comparesWithinSets) keepDiagonal(curvatures);
    const someRows = settings.rowShare < 1 ? sampleRows(slopes, curvatures, settings.rowShare, random, rows) : rows;
    const someFeatures = random.draw(features, Math.ceil(settings.featureShare * features.length)).sort();
    trees.push(grower.addTree(someRows, someFeatures, slopes, curvatures));
    losses.push(evaluate());
    onProgress(trees.length / settings.rounds);
  }
  return { saved: { type: 'BoostedTrees', names, base, trees }, losses };
}

/** Turns a softmax's probabilities into the diagonal of its Hessian. */
function keepDiagonal(curvatures: Float64Array): void {
  for (let row = 0; row < curvatures.length; row++) curvatures[row] *= 1 - curvatures[row];
}

/**
 * Samples about `share` of the rows into `buffer`, with probability proportional to the size of their derivatives.
 * Scales up the sampled derivatives to keep their expected sums. After a few rounds, most wrong candidates have
 * derivatives near 0 and add little to training.
 */
function sampleRows(
  slopes: Float64Array,
  curvatures: Float64Array,
  share: number,
  random: Random,
  buffer: Int32Array,
): Int32Array {
  let total = 0;
  for (let row = 0; row < slopes.length; row++) total += Math.abs(slopes[row]) + curvatures[row];
  const scale = (share * slopes.length) / total;
  let count = 0;
  for (let row = 0; row < slopes.length; row++) {
    // No branch here, because the processor could not predict it.
    buffer[count] = row;
    count += Number(random.next() < scale * (Math.abs(slopes[row]) + curvatures[row]));
  }
  for (let i = 0; i < count; i++) {
    const row = buffer[i];
    const chance = Math.min(1, scale * (Math.abs(slopes[row]) + curvatures[row]));
    slopes[row] /= chance;
    curvatures[row] /= chance;
  }
  return buffer.subarray(0, count);
}
