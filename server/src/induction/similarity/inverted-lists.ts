import { rowCountOf, type SparseMatrix } from '../../base/collections/sparse-matrix';

/** The precision with which a list's lowest kept value is found. */
const VALUE_BINS = 64;

/**
 * Dimension by target, for the targets from `first` on. A dimension keeps only its `length` highest values, so that the
 * cost of a query does not grow with the number of targets. The values must be between 0 and 1.
 */
export function prunedLists(targets: SparseMatrix, first: number, length: number): SparseMatrix {
  const { columnCount, column, value } = targets;
  const targetCount = rowCountOf(targets);
  const sizes = new Int32Array(columnCount);
  for (let cell = targets.start[first]; cell < column.length; cell++) sizes[column[cell]]++;
  const start = new Uint32Array(columnCount + 1);
  sizes.forEach((size, dimension) => (start[dimension + 1] = start[dimension] + Math.min(size, length)));

  const { lowestBin, roomInLowestBin } = findCutoffs(targets, first, sizes, length);
  const lists = {
    columnCount: targetCount,
    start,
    column: new Int32Array(start[columnCount]),
    value: new Float32Array(start[columnCount]),
  };
  const next = start.slice();
  for (let target = first; target < targetCount; target++) {
    for (let cell = targets.start[target]; cell < targets.start[target + 1]; cell++) {
      const dimension = column[cell];
      const bin = binOf(value[cell]);
      if (bin < lowestBin[dimension] || (bin === lowestBin[dimension] && roomInLowestBin[dimension]-- <= 0)) continue;
      lists.column[next[dimension]] = target;
      lists.value[next[dimension]++] = value[cell];
    }
  }
  return lists;
}

/** For each dimension, the lowest bin of values that is kept, and how many of that bin's values fit. */
function findCutoffs(
  { start, column, value }: SparseMatrix,
  first: number,
  sizes: Int32Array,
  length: number,
): { lowestBin: Int32Array; roomInLowestBin: Int32Array } {
  let longCount = 0;
  const histogramOf = sizes.map((size) => (size > length ? VALUE_BINS * longCount++ : -1));
  const histograms = new Int32Array(VALUE_BINS * longCount);
  for (let cell = start[first]; cell < column.length; cell++) {
    if (histogramOf[column[cell]] >= 0) histograms[histogramOf[column[cell]] + binOf(value[cell])]++;
  }
  const [lowestBin, roomInLowestBin] = [new Int32Array(sizes.length).fill(-1), new Int32Array(sizes.length)];
  histogramOf.forEach((histogram, dimension) => {
    if (histogram < 0) return;
    let [bin, room] = [VALUE_BINS - 1, length];
    while (histograms[histogram + bin] < room) room -= histograms[histogram + bin--];
    lowestBin[dimension] = bin;
    roomInLowestBin[dimension] = room;
  });
  return { lowestBin, roomInLowestBin };
}

function binOf(value: number): number {
  return Math.min(VALUE_BINS - 1, Math.floor(value * VALUE_BINS));
}
