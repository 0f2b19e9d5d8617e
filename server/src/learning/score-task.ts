import { randomUUID } from 'node:crypto';
import type { Task, Workers } from '../base/threads/task';
import { restoreModel } from './built-in-models';
import type { CandidateSets } from './data/candidate-sets';
import { requireFinite } from './models/finite-scores';
import { isWeightedSum } from './models/linear/trained-linear';
import type { SavedModel, TrainedModel } from './models/model';

interface ScoringJob {
  readonly model: SavedModel;
  /** The same for every job with this model. */
  readonly key: string;
  readonly sets: CandidateSets;
}

let latest: { key: string; model: TrainedModel | undefined } | undefined;

export const scoreTask: Task<ScoringJob, Float32Array | undefined> = {
  name: 'score',
  run({ model, key, sets }) {
    if (latest?.key !== key) latest = { key, model: restoreModel(model) };
    return latest.model?.score(sets);
  },
};

/** Scores each block on a worker thread, while the caller makes the next. The scores are the same as the model's own. */
export async function* scoreBlocks<Block extends CandidateSets>(
  blocks: AsyncIterable<Block>,
  model: TrainedModel,
  workers: Workers,
): AsyncGenerator<[Block, Float32Array]> {
  const [saved, key] = [model.save(), randomUUID()];
  // A weighted sum takes less time than copying the rows to a worker.
  const usesWorkers = workers.threads > 1 && !isWeightedSum(saved) && restoreModel(saved) !== undefined;
  async function score(block: Block): Promise<[Block, Float32Array]> {
    const { start, loss, features } = block;
    const scores = usesWorkers
      ? await workers.run(scoreTask, { model: saved, key, sets: { start, loss, features } })
      : undefined;
    return [block, scores ? requireFinite(scores) : model.score(block)];
  }

  let previous: Promise<[Block, Float32Array]> | undefined;
  for await (const block of blocks) {
    const scoring = score(block);
    // A failure is thrown when the block's turn comes, and must not count as unhandled before that.
    scoring.catch(() => undefined);
    if (previous) yield await previous;
    previous = scoring;
  }
  if (previous) yield await previous;
}
