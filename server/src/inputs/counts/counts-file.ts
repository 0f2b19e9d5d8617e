import { gzipSync } from 'node:zlib';
import { Growable } from '../../base/collections/growable';
import { rowCountOf, type SparseMatrix } from '../../base/collections/sparse-matrix';
import { encodeColumns, hasSignature, readColumnFile } from '../../base/files/column-file';
import { replaceUserFile } from '../../base/files/replace-user-file';
import type { CorpusCounts } from './corpus-counts';

const format = { name: 'counts', version: 1 };

type StoredCounts = Omit<CorpusCounts, 'byDocument' | 'lines' | 'neighbours'> & {
  lines?: { byLine: PackedCounts; documentStart: Uint32Array };
  byDocument: PackedCounts;
  neighbours: PackedCounts;
};

/** Variable-length integers: rising columns become small gaps, which gzip then shrinks well. */
interface PackedCounts {
  columnCount: number;
  rowLengths: Uint8Array;
  gaps: Uint8Array;
  counts: Uint8Array;
}

export function isCountsFile(head: Buffer): boolean {
  return hasSignature(head, format);
}

export async function readCountsFile(file: string): Promise<CorpusCounts> {
  const stored = await readColumnFile<StoredCounts>(file, format);
  return {
    ...stored,
    byDocument: unpack(stored.byDocument),
    lines: stored.lines && { ...stored.lines, byLine: unpack(stored.lines.byLine) },
    neighbours: unpack(stored.neighbours),
  };
}

export async function writeCountsFile(file: string, counts: CorpusCounts): Promise<void> {
  const stored: StoredCounts = {
    ...counts,
    notes: undefined,
    byDocument: pack(counts.byDocument),
    lines: counts.lines && { ...counts.lines, byLine: pack(counts.lines.byLine) },
    neighbours: pack(counts.neighbours),
  };
  await replaceUserFile(file, gzipSync(encodeColumns(format, stored)));
}

function pack(matrix: SparseMatrix): PackedCounts {
  const { columnCount, start, column, value } = matrix;
  const gaps = column.slice();
  for (let row = 0; row < rowCountOf(matrix); row++) {
    for (let cell = start[row] + 1; cell < start[row + 1]; cell++) gaps[cell] -= column[cell - 1];
  }
  const rowLengths = start.subarray(1).map((end, row) => end - start[row]);
  return { columnCount, rowLengths: toVarints(rowLengths), gaps: toVarints(gaps), counts: toVarints(value) };
}

function unpack({ columnCount, rowLengths, gaps, counts }: PackedCounts): SparseMatrix {
  const lengths = fromVarints(rowLengths);
  const start = new Uint32Array(lengths.length + 1);
  const column = new Int32Array(fromVarints(gaps));
  for (let row = 0; row < lengths.length; row++) {
    start[row + 1] = start[row] + lengths[row];
    for (let cell = start[row] + 1; cell < start[row + 1]; cell++) column[cell] += column[cell - 1];
  }
  return { columnCount, start, column, value: new Float32Array(fromVarints(counts)) };
}

function toVarints(numbers: ArrayLike<number>): Uint8Array {
  const bytes = new Growable(Uint8Array);
  for (let i = 0; i < numbers.length; i++) {
    let rest = numbers[i];
    for (; rest >= 0x80; rest >>>= 7) bytes.push(rest | 0x80);
    bytes.push(rest);
  }
  return bytes.view();
}

function fromVarints(bytes: Uint8Array): Uint32Array {
  const numbers = new Growable(Uint32Array);
  for (let i = 0, value = 0, shift = 0; i < bytes.length; i++) {
    value |= (bytes[i] & 0x7f) << shift;
    shift += 7;
    if (bytes[i] >= 0x80) continue;
    numbers.push(value);
    value = shift = 0;
  }
  return numbers.view();
}
