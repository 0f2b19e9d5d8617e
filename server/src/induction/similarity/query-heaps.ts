import type { SparseMatrix } from '../../base/collections/sparse-matrix';
import type { Kernels } from '../../base/kernels/kernels';

/** How many queries the search kernels compare at once. */
export const LANES = 32;

/** How many floats the kernels need to keep `k` targets for each lane. */
export function heapsLength(k: number): number {
  return LANES * (1 + 2 * k);
}

/**
 * Calls `search` to fill the heaps for each block of queries. Returns the heaps' contents as a matrix of queries by
 * targets, best first, without scores of 0.
 */
export function searchInBlocks(
  queries: Int32Array,
  { kernels, heaps }: { kernels: Kernels; heaps: Float32Array },
  targetCount: number,
  search: (block: Int32Array) => void,
): SparseMatrix {
  const k = (heaps.length / LANES - 1) / 2;
  const ids = new Int32Array(heaps.buffer, heaps.subarray(LANES * (1 + k)).byteOffset, LANES * k);
  const start = new Uint32Array(queries.length + 1);
  const [column, value] = [new Int32Array(queries.length * k), new Float32Array(queries.length * k)];
  for (let query = 0; query < queries.length; query++) {
    const lane = query % LANES;
    if (lane === 0) {
      heaps.fill(0);
      search(queries.subarray(query, query + LANES));
      kernels.sortHeaps(heaps.byteOffset, k);
    }
    let cell = start[query];
    for (let at = lane * k; at < (lane + 1) * k && heaps[LANES + at] > 0; at++, cell++) {
      column[cell] = ids[at];
      value[cell] = heaps[LANES + at];
    }
    start[query + 1] = cell;
  }
  const count = start[queries.length];
  return { columnCount: targetCount, start, column: column.slice(0, count), value: value.slice(0, count) };
}

/** A fixed size, so that the tasks and their cached results do not depend on the number of threads. */
const QUERIES_PER_TASK = 256 * LANES;

/** Splits the queries into an even number of equal parts, so that two threads finish at the same time. */
export function splitQueries(queries: Int32Array, maxParts = Infinity): Int32Array[] {
  const partCount = Math.min(maxParts, 2 * Math.ceil(queries.length / QUERIES_PER_TASK / 2));
  const size = Math.ceil(queries.length / partCount);
  const parts: Int32Array[] = [];
  for (let first = 0; first < queries.length; first += size) parts.push(queries.slice(first, first + size));
  return parts;
}
