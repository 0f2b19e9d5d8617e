import { Random } from '../../server/src/base/collections/random';
import { inlineWorkers } from '../../server/src/base/threads/task';
import type { CandidateSets } from '../../server/src/learning/data/candidate-sets';
import { inMemory } from '../../server/src/learning/data/dataset';
import type { DenseFeatures } from '../../server/src/learning/data/feature-matrix';
import { correctRanks, scoresOf } from '../../server/src/learning/evaluation/metrics';
import { LinearModel } from '../../server/src/learning/models/linear/linear-model';
import type { Model, TrainedModel } from '../../server/src/learning/models/model';
import { NeuralNetwork } from '../../server/src/learning/models/network/neural-network';
import { BoostedTrees } from '../../server/src/learning/models/trees/boosted-trees';

export const linear = (settings = {}) => new LinearModel({ loss: 'logistic', l1: 0, l2: 0, ...settings });

export const network = (settings = {}) =>
  new NeuralNetwork({
    loss: 'logistic',
    units: 16,
    l1: 0,
    l2: 0,
    epochs: 30,
    learningRate: 0.05,
    maxFeatures: 100,
    ...settings,
  });

export const trees = (settings = {}) =>
  new BoostedTrees({
    ...{ loss: 'logistic', rounds: 60, depth: 4, learningRate: 0.3, l2: 1, minLeafWeight: 0.1, bins: 64 },
    ...{ rowShare: 1, featureShare: 1, maxFeatures: 100, ...settings },
  });

export function fit(model: Model, sets: CandidateSets, context = {}) {
  return model.train(inMemory(sets), { seed: 1, workers: inlineWorkers, onProgress() {}, onWarning() {}, ...context });
}

export const top1 = (model: TrainedModel, sets: CandidateSets) => scoresOf(correctRanks(sets, model.score(sets))).top1;

/** Sets of random points in [-1, 1]. In each set, the point with the highest `trueScore` is the correct one. */
export function pointSets(
  trueScore: (point: number[], random: Random) => number,
  { sets = 500, size = 4, features = 3, seed = 1 } = {},
): CandidateSets<DenseFeatures> {
  const random = new Random(seed);
  const columns = Array.from({ length: features }, () =>
    new Float32Array(sets * size).map(() => 2 * random.next() - 1),
  );
  const loss = new Float32Array(sets * size).fill(1);
  const start = Uint32Array.from({ length: sets + 1 }, (_, set) => set * size);
  for (const first of start.subarray(0, -1)) {
    const trueScores = Array.from({ length: size }, (_, i) =>
      trueScore(
        columns.map((column) => column[first + i]),
        random,
      ),
    );
    loss[first + trueScores.indexOf(Math.max(...trueScores))] = 0;
  }
  return { start, loss, features: { names: columns.map((_, i) => `x${i}`), columns } };
}
