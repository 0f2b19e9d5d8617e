import type { Random } from '../../../base/collections/random';
import type { CandidateSets } from '../../data/candidate-sets';
import type { Dataset } from '../../data/dataset';
import type { AveragedWeights } from './averaged-weights';
import type { Example, Learner, Parts } from './parts';

export interface Training {
  readonly parts: Parts;
  readonly weights: AveragedWeights;
  readonly learner: Learner;
  readonly random: Random;
  /** The number of sets between compactions. */
  readonly compactionInterval: number;
}

/** One pass over the sets, in order. Returns how many of them needed an update. */
export async function trainOneEpoch(sets: Dataset, training: Training): Promise<number> {
  let [errors, sinceCompaction] = [0, 0];
  for await (const batch of sets()) {
    errors += learnFrom(batch, training);
    sinceCompaction += batch.start.length - 1;
    if (sinceCompaction < training.compactionInterval) continue;
    training.weights.compact();
    sinceCompaction = 0;
  }
  return errors;
}

function learnFrom(batch: CandidateSets, { parts, weights, learner, random }: Training): number {
  const { start, exactLoss: loss = batch.loss, importance, setWeight } = batch;
  const features = weights.numberFeatures(batch);
  const { named } = weights;
  const scores = new Float64Array(loss.length);
  const score = (row: number): void => {
    scores[row] = parts.kernel.apply(weights.current, features, row, named);
  };

  let errors = 0;
  for (let set = 0; set + 1 < start.length; set++) {
    const [first, end, weight] = [start[set], start[set + 1], setWeight?.[set] ?? 1];
    if (first === end) continue;
    weights.tick();
    const example: Example = { first, end, loss, scores, weight, importance, features, named, score };
    const choice = parts.setScorer.choose(example, parts, random);
    if (!parts.updatePredicate.needsUpdate(example, choice)) continue;
    errors++;
    parts.updater.update(example, choice, learner);
  }
  return errors;
}
