// With fractional step sizes, many candidates' scores differ only by rounding. The order of summation then decides
// their ranking, which changes the rest of training. ReFr sums in the iteration order of GNU libstdc++'s hash tables.
// To reproduce its results exactly, we put each candidate's features in that order.
import type { NbestBatch } from '../nbest-list';

/** The bucket counts of a growing hash table. It grows to the next size when it has as many keys as buckets. */
const BUCKET_COUNTS = [13, 29, 59, 127, 257, 541, 1109, 2357, 5087, 10273, 20753, 42043, 85229];

interface Symbols {
  /** For each feature in turn, the bucket of its name in each size of table. */
  readonly buckets: number[];
  /** ReFr's number for each feature. */
  readonly uids: number[];
  count: number;
}

const symbolsByNames = new WeakMap<readonly string[], Symbols>();

/**
 * Reorders the batch in place. ReFr stores a candidate's features in a table keyed by name, then in one keyed by id.
 */
export function putInSummingOrder({ features: { names, rows } }: NbestBatch): void {
  const symbols = symbolsByNames.get(names) ?? { buckets: [], uids: [], count: 0 };
  symbolsByNames.set(names, symbols);
  const { buckets, uids } = symbols;
  const { start, column, value } = rows;
  while (uids.length < names.length) {
    const hash = hashOf(names[uids.length]);
    for (const count of BUCKET_COUNTS) buckets.push(Number(hash % BigInt(count)));
    uids.push(-1);
  }

  for (let row = 0; row + 1 < start.length; row++) {
    const cells = [];
    for (let cell = start[row]; cell < start[row + 1]; cell++) cells.push(cell);
    const byName = tableOrder(cells, (cell, size) => buckets[column[cell] * BUCKET_COUNTS.length + size]);
    for (const cell of byName) if (uids[column[cell]] < 0) uids[column[cell]] = symbols.count++;
    const order = tableOrder(byName, (cell, size) => uids[column[cell]] % BUCKET_COUNTS[size]);
    for (const cellValues of [column, value])
      cellValues.set(
        order.map((cell) => cellValues[cell]),
        start[row],
      );
  }
}

/** The iteration order of a hash table after `keys` are inserted in order. `size` is an index into `BUCKET_COUNTS`. */
export function tableOrder(keys: number[], bucketOf: (key: number, size: number) => number): number[] {
  let order: number[] = [];
  for (let size = 0; order.length < keys.length; size++) {
    if (size === BUCKET_COUNTS.length) return keys;
    const inserted = order.concat(keys.slice(order.length, BUCKET_COUNTS[size]));
    // A key goes to the front of its bucket, and a new bucket to the front of the list.
    const groups: number[][] = [];
    const groupOf: (number[] | undefined)[] = new Array<undefined>(BUCKET_COUNTS[size]);
    for (const key of inserted) {
      const bucket = bucketOf(key, size);
      const group = groupOf[bucket];
      if (group) group.push(key);
      else groups.push((groupOf[bucket] = [key]));
    }
    order = [];
    for (const group of groups) for (const key of group) order.push(key);
    order.reverse();
  }
  return order;
}

/** MurmurHash64A, with the seed of `std::hash<std::string>`. */
export function hashOf(name: string): bigint {
  const times = (word: bigint): bigint => BigInt.asUintN(64, word * 0xc6a4a7935bd1e995n);
  const mix = (word: bigint): bigint => word ^ (word >> 47n);
  const length = Buffer.byteLength(name);
  const bytes = Buffer.from(name + '\0'.repeat(7));
  let hash = 0xc70f6907n ^ times(BigInt(length));
  for (let offset = 0; offset < length; offset += 8) {
    const word = bytes.readBigUInt64LE(offset);
    hash = times(hash ^ (offset + 8 <= length ? times(mix(times(word))) : word));
  }
  return mix(times(mix(hash)));
}
