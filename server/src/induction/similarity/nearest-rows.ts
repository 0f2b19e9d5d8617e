import { descendingOrder } from '../../base/collections/ordering';
import { firstRows, rowCountOf, type SparseMatrix, stackRows } from '../../base/collections/sparse-matrix';
import { addressesOf, createWorkspace } from '../../base/kernels/workspace';
import type { Task, Workers } from '../../base/threads/task';
import { prunedLists } from './inverted-lists';
import { heapsLength, LANES, searchInBlocks, splitQueries } from './query-heaps';

/** How many of each target's best scores are kept. This is the neighbourhood size for hubness correction. */
export const NEIGHBOURHOOD = 10;

/**
 * A dimension that is non-zero in at least this share of the queries is multiplied densely, for all lanes at once. For
 * a rarer dimension, it is cheaper to update only the queries that have it.
 */
const COMMON_SHARE = 0.06;

/** Each task builds its own index, so the number of tasks must not grow with the number of queries. */
const MAX_TASKS = 8;
/** A query visits the lists of its highest values only, until it has seen this many of their cells. */
const MAX_LIST_CELLS = 20_000;

/** How much of the targets a search visits for each query. */
export interface SearchLimits {
  /** This many of the first targets, which are the most frequent words, are compared exactly. */
  readonly exactTargets: number;
  /** The other targets are found through inverted lists of at most this length. */
  readonly listLength: number;
}

/** For unit vectors without negative values. A rare word's vector has a few high values, which short lists keep. */
export const indexedSearch: SearchLimits = {
  exactTargets: 8192,
  listLength: 600,
};
export const exhaustiveSearch: SearchLimits = { exactTargets: Infinity, listLength: 0 };

export interface NearestRows {
  /** Query by target: each query's `k` highest dot products above 0, best first. */
  readonly best: SparseMatrix;
  /** For each target, its `NEIGHBOURHOOD` highest dot products with any query, in descending order. */
  readonly bestOfTarget: Float32Array;
}

interface Search {
  readonly vectors: SparseMatrix;
  readonly queries: Int32Array;
  readonly targets: SparseMatrix;
  readonly k: number;
  readonly limits: SearchLimits;
}

export const searchTask: Task<Search, NearestRows> = { name: 'search', cacheKeyOf: (input) => input, run: search };

/** Compares the rows `queries` of `vectors` with the rows of `targets`. Keeps only the best scores in memory. */
export async function findNearestRows({ queries, ...rest }: Search, workers: Workers): Promise<NearestRows> {
  const bestOfTarget = new Float32Array(rowCountOf(rest.targets) * NEIGHBOURHOOD);
  const parts = await Promise.all(
    splitQueries(queries, MAX_TASKS).map(async (some) => {
      const part = await workers.run(searchTask, { ...rest, queries: some });
      mergeBest(bestOfTarget, part.bestOfTarget);
      return part.best;
    }),
  );
  return { best: stackRows(parts, rowCountOf(rest.targets)), bestOfTarget };
}

function search({ vectors, queries, targets, k, limits }: Search): NearestRows {
  const targetCount = rowCountOf(targets);
  const exactCount = Math.min(targetCount, limits.exactTargets);
  const exact = firstRows(targets, exactCount);
  const lists = prunedLists(targets, exactCount, limits.listLength);
  const { commonIndexOf, commonCount } = commonDimensions(vectors, queries);
  const memory = createWorkspace({
    sums: [Float32Array, LANES * exactCount],
    block: [Float32Array, LANES * commonCount],
    commonStarts: [Int32Array, exactCount + 1],
    rareStarts: [Int32Array, targets.columnCount + 1],
    cells: [Int32Array, 2 * exact.column.length],
    listStarts: [Int32Array, lists.start.length],
    listCells: [Int32Array, 2 * lists.column.length],
    listSums: [Float32Array, targetCount],
    touched: [Int32Array, targetCount + 1],
    heaps: [Float32Array, heapsLength(k)],
    bestOfTarget: [Float32Array, targetCount * NEIGHBOURHOOD],
    lowestOfTarget: [Float32Array, targetCount],
  });
  const { kernels, block, bestOfTarget } = memory;
  layOutTargets(exact, commonIndexOf, memory);
  layOutLists(lists, memory);

  const { start, column, value } = vectors;
  const { sums, commonStarts, rareStarts, cells, listStarts, listCells, listSums, touched, heaps, lowestOfTarget } =
    addressesOf(memory);
  const best = searchInBlocks(queries, memory, targetCount, (rows) => {
    block.fill(0);
    for (let lane = 0; lane < rows.length; lane++) {
      for (let cell = start[rows[lane]]; cell < start[rows[lane] + 1]; cell++) {
        const commonIndex = commonIndexOf[column[cell]];
        if (commonIndex >= 0) block[commonIndex * LANES + lane] = value[cell];
        else kernels.scatterRow(sums + 4 * lane, rareStarts, cells, column[cell], value[cell]);
      }
    }
    kernels.searchTargets(
      sums,
      block.byteOffset,
      commonStarts,
      cells,
      exactCount,
      heaps,
      k,
      bestOfTarget.byteOffset,
      NEIGHBOURHOOD,
    );

    for (let lane = 0; lane < rows.length && exactCount < targetCount; lane++) {
      let count = 0;
      // Many values may equal the lowest one, so the loop has a limit too.
      const lowest = lowestVisitedValue(vectors, rows[lane], lists.start);
      for (let cell = start[rows[lane]], seen = 0; cell < start[rows[lane] + 1] && seen < 2 * MAX_LIST_CELLS; cell++) {
        if (value[cell] < lowest) continue;
        count = kernels.addList(listSums, touched, count, listStarts, listCells, column[cell], value[cell]);
        seen += lists.start[column[cell] + 1] - lists.start[column[cell]];
      }
      kernels.keepBestSums(
        listSums,
        touched,
        count,
        heaps,
        lane,
        k,
        bestOfTarget.byteOffset,
        lowestOfTarget,
        NEIGHBOURHOOD,
      );
    }
  });
  return { best, bestOfTarget: bestOfTarget.slice() };
}

/** Takes a query's values from the highest down, and returns the one at which their lists exceed `MAX_LIST_CELLS`, or 0. */
function lowestVisitedValue({ start, column, value }: SparseMatrix, row: number, listStart: Uint32Array): number {
  const lengthAt = (cell: number): number => listStart[column[cell] + 1] - listStart[column[cell]];
  let total = 0;
  for (let cell = start[row]; cell < start[row + 1]; cell++) total += lengthAt(cell);
  if (total <= MAX_LIST_CELLS) return 0;
  let room = MAX_LIST_CELLS;
  const last = descendingOrder(value.subarray(start[row], start[row + 1])).find(
    (place) => (room -= lengthAt(start[row] + place)) < 0,
  );
  return value[start[row] + (last ?? 0)];
}

function commonDimensions(
  vectors: SparseMatrix,
  queries: Int32Array,
): { commonIndexOf: Int32Array; commonCount: number } {
  const { start, column, columnCount } = vectors;
  const uses = new Int32Array(columnCount);
  for (const row of queries) for (let cell = start[row]; cell < start[row + 1]; cell++) uses[column[cell]]++;
  let commonCount = 0;
  const commonIndexOf = uses.map((count) => (count >= COMMON_SHARE * queries.length ? commonCount++ : -1));
  return { commonIndexOf, commonCount };
}

/** Fills `cells` with two matrices: target by common dimension, and then rare dimension by target. */
function layOutTargets(
  { start, column, value }: SparseMatrix,
  commonIndexOf: Int32Array,
  { commonStarts, rareStarts, cells }: Record<'commonStarts' | 'rareStarts' | 'cells', Int32Array>,
): void {
  const values = new Float32Array(cells.buffer, cells.byteOffset, cells.length);
  for (let cell = 0; cell < column.length; cell++) rareStarts[commonIndexOf[column[cell]] < 0 ? column[cell] + 1 : 0]++;
  for (let i = 1; i < rareStarts.length; i++) rareStarts[i] += rareStarts[i - 1];
  const nextRare = rareStarts.slice();
  for (let target = 0, nextCommon = 0; target + 1 < start.length; target++) {
    for (let cell = start[target]; cell < start[target + 1]; cell++) {
      const commonIndex = commonIndexOf[column[cell]];
      const at = 2 * (commonIndex >= 0 ? nextCommon++ : nextRare[column[cell]]++);
      cells[at] = commonIndex >= 0 ? commonIndex : target;
      values[at + 1] = value[cell];
    }
    commonStarts[target + 1] = nextCommon;
  }
}

function layOutLists(
  { start, column, value }: SparseMatrix,
  { listStarts, listCells }: Record<'listStarts' | 'listCells', Int32Array>,
): void {
  const values = new Float32Array(listCells.buffer, listCells.byteOffset, listCells.length);
  listStarts.set(start);
  for (let cell = 0; cell < column.length; cell++) {
    listCells[2 * cell] = column[cell];
    values[2 * cell + 1] = value[cell];
  }
}

function mergeBest(into: Float32Array, more: Float32Array): void {
  const merged = new Float32Array(NEIGHBOURHOOD);
  for (let first = 0; first < into.length; first += NEIGHBOURHOOD) {
    if (more[first] <= into[first + NEIGHBOURHOOD - 1]) continue;
    for (let i = 0, a = first, b = first; i < NEIGHBOURHOOD; i++)
      merged[i] = into[a] >= more[b] ? into[a++] : more[b++];
    for (let i = 0; i < NEIGHBOURHOOD; i++) into[first + i] = merged[i];
  }
}
