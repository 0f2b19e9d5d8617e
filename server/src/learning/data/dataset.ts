import { Growable } from '../../base/collections/growable';
import { Vocabulary } from '../../base/collections/vocabulary';
import type { CandidateSets } from './candidate-sets';
import { sparseRowsOf } from './feature-matrix';

/** Starts a pass over some candidate sets: one batch if they are in memory, or many as they are streamed from disk. */
export type Dataset = () => AsyncIterable<CandidateSets> | Iterable<CandidateSets>;

export function inMemory(sets: CandidateSets): Dataset {
  return () => [sets];
}

/** All the sets as one batch, for a model that cannot learn from a stream. */
export async function collect(dataset: Dataset): Promise<CandidateSets> {
  const batches: CandidateSets[] = [];
  for await (const batch of dataset()) batches.push(batch);
  return batches.length === 1 ? batches[0] : concatenate(batches);
}

function concatenate(batches: CandidateSets[]): CandidateSets {
  const names = new Vocabulary();
  const [start, cellStart] = [new Growable(Uint32Array), new Growable(Uint32Array)];
  const [loss, importance, setWeight, value] = [0, 1, 2, 3].map(() => new Growable(Float32Array));
  const column = new Growable(Int32Array);
  start.push(0);
  cellStart.push(0);
  for (const batch of batches) {
    const rows = sparseRowsOf(batch.features, batch.loss.length);
    const [firstCell, endCell] = [rows.start[0], rows.start[batch.loss.length]];
    start.append(batch.start.subarray(1).map((row) => row + loss.length));
    cellStart.append(rows.start.subarray(1).map((cell) => cell - firstCell + column.length));
    column.append(rows.column.subarray(firstCell, endCell).map((feature) => names.add(batch.features.names[feature])));
    value.append(rows.value.subarray(firstCell, endCell));
    loss.append(batch.loss);
    importance.append(batch.importance ?? new Float32Array(batch.loss.length).fill(1));
    setWeight.append(batch.setWeight ?? new Float32Array(batch.start.length - 1).fill(1));
  }
  const rows = { columnCount: names.size, start: cellStart.view(), column: column.view(), value: value.view() };
  return {
    start: start.view(),
    loss: loss.view(),
    importance: importance.view(),
    setWeight: setWeight.view(),
    features: { names: names.words, rows },
  };
}
