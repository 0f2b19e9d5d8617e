import { Growable } from '../collections/growable';
import { descendingOrder, gather } from '../collections/ordering';
import { rowCountOf, stackRows, type SparseMatrix } from '../collections/sparse-matrix';
import { createWorkspace } from '../kernels/workspace';
import type { Task, Workers } from '../parallel/task';

const LANES = 32;

/** A fixed size, so that the tasks, and what is cached of them, do not depend on the number of threads. */
const QUERIES_IN_A_TASK = 48 * LANES;

/** How many of each target's best scores are kept: the neighbourhood that hubness correction looks at. */
export const NEIGHBOURHOOD = 10;

export interface NearestRows {
  /** Query by target: each query's `k` highest dot products above 0, best first. */
  readonly best: SparseMatrix;
  /** For each target, its `NEIGHBOURHOOD` highest dot products with any query, falling. */
  readonly bestOfTarget: Float32Array;
}

interface Search {
  readonly vectors: SparseMatrix;
  readonly queries: Int32Array;
  readonly targets: SparseMatrix;
  readonly k: number;
}

export const searchTask: Task<Search, NearestRows> = { name: 'search', isWorthCaching: true, run: search };

/** Compares the rows `queries` of `vectors` with every row of `targets`, and never holds more than the best. */
export async function findNearestRows({ queries, ...rest }: Search, workers: Workers): Promise<NearestRows> {
  const firsts = Array.from({ length: Math.ceil(queries.length / QUERIES_IN_A_TASK) }, (_, i) => i * QUERIES_IN_A_TASK);
  const bestOfTarget = new Float32Array(rowCountOf(rest.targets) * NEIGHBOURHOOD);
  const parts = await Promise.all(
    firsts.map(async (first) => {
      const part = await workers.run(searchTask, { ...rest, queries: queries.slice(first, first + QUERIES_IN_A_TASK) });
      mergeBest(bestOfTarget, part.bestOfTarget);
      return part.best;
    }),
  );
  return { best: stackRows(parts, rowCountOf(rest.targets)), bestOfTarget };
}

function search({ vectors, queries, targets, k }: Search): NearestRows {
  const targetCount = rowCountOf(targets);
  const { kernels, block, starts, dimensions, values, heapScores, heapIds, bestOfTarget, scratch } = createWorkspace({
    block: [Float32Array, LANES * vectors.columnCount],
    starts: [Uint32Array, targets.start.length],
    dimensions: [Int32Array, targets.column.length],
    values: [Float32Array, targets.value.length],
    heapScores: [Float32Array, LANES * k],
    heapIds: [Int32Array, LANES * k],
    bestOfTarget: [Float32Array, targetCount * NEIGHBOURHOOD],
    scratch: [Float32Array, 2 * LANES],
  });
  starts.set(targets.start);
  dimensions.set(targets.column);
  values.set(targets.value);

  const start = new Uint32Array(queries.length + 1);
  const [column, value] = [new Growable(Int32Array), new Growable(Float32Array)];
  for (let first = 0; first < queries.length; first += LANES) {
    const some = queries.subarray(first, first + LANES);
    spread(vectors, some, block, 1);
    heapScores.fill(0);
    kernels.searchBlock(
      block.byteOffset,
      starts.byteOffset,
      dimensions.byteOffset,
      values.byteOffset,
      targetCount,
      heapScores.byteOffset,
      heapIds.byteOffset,
      k,
      bestOfTarget.byteOffset,
      NEIGHBOURHOOD,
      scratch.byteOffset,
    );
    spread(vectors, some, block, 0);
    some.forEach((_, lane) => {
      const scores = heapScores.subarray(lane * k, (lane + 1) * k);
      let order = descendingOrder(scores);
      if (scores[order[k - 1]] === 0) order = order.filter((place) => scores[place] > 0);
      column.append(gather(heapIds.subarray(lane * k), order));
      value.append(gather(scores, order));
      start[first + lane + 1] = value.length;
    });
  }
  const best = { columnCount: targetCount, start, column: column.toArray(), value: value.toArray() };
  return { best, bestOfTarget: bestOfTarget.slice() };
}

/** Writes some rows, times `factor`, side by side into a dense block. */
function spread({ start, column, value }: SparseMatrix, rows: Int32Array, block: Float32Array, factor: number): void {
  rows.forEach((row, lane) => {
    for (let cell = start[row]; cell < start[row + 1]; cell++)
      block[column[cell] * LANES + lane] = factor * value[cell];
  });
}

function mergeBest(into: Float32Array, more: Float32Array): void {
  const merged = new Float32Array(NEIGHBOURHOOD);
  for (let first = 0; first < into.length; first += NEIGHBOURHOOD) {
    for (let i = 0, a = first, b = first; i < NEIGHBOURHOOD; i++)
      merged[i] = into[a] >= more[b] ? into[a++] : more[b++];
    into.set(merged, first);
  }
}
