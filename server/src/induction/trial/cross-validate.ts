import { Growable } from '../../base/collections/growable';
import { gather } from '../../base/collections/ordering';
import { inlineWorkers } from '../../base/threads/task';
import type { CandidateSets } from '../../learning/data/candidate-sets';
import { inMemory } from '../../learning/data/dataset';
import { LinearModel } from '../../learning/models/linear/linear-model';

const FOLDS = 5;

const model = new LinearModel({ loss: 'listwise', l1: 0, l2: 0.001 });
const context = { seed: 0, workers: inlineWorkers, onProgress: () => undefined, onWarning: () => undefined };

export interface LabelledColumns extends Pick<CandidateSets, 'start' | 'loss'> {
  readonly columns: readonly Float32Array[];
}

/** Scores each word's candidates with a linear model that was fitted to other words. */
export async function crossValidate(sets: LabelledColumns): Promise<Float32Array> {
  const { start, loss } = sets;
  const hasCorrect = (set: number): boolean => loss.subarray(start[set], start[set + 1]).includes(0);
  const scores = new Float32Array(loss.length);
  for (let fold = 0; fold < FOLDS; fold++) {
    const training = select(sets, (set) => set % FOLDS !== fold && hasCorrect(set));
    if (training.rows.length === 0) continue;
    const judged = select(sets, (set) => set % FOLDS === fold);
    const trained = await model.train(inMemory(training), context);
    trained.score(judged).forEach((score, i) => (scores[judged.rows[i]] = score));
  }
  return scores;
}

function select(
  { start, loss, columns }: LabelledColumns,
  keeps: (set: number) => boolean,
): CandidateSets & { rows: Int32Array } {
  const kept = new Growable(Int32Array);
  const ends = [0];
  for (let set = 0; set + 1 < start.length; set++) {
    if (keeps(set)) for (let row = start[set]; row < start[set + 1]; row++) kept.push(row);
    if (kept.length > ends[ends.length - 1]) ends.push(kept.length);
  }
  const rows = kept.toArray();
  const features = { names: columns.map((_, i) => String(i)), columns: columns.map((column) => gather(column, rows)) };
  return { rows, start: Uint32Array.from(ends), loss: gather(loss, rows), features };
}
