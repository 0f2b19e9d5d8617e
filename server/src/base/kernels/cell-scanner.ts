import { isUtf8 } from 'node:buffer';
import { createWorkspace, type Workspace } from './workspace';

const MAX_CELLS = 1 << 14;
/** The kernels read 16 bytes at a time. */
const PADDING = 32;
const [SIZE, STORED_LENGTH, CAPACITY, TABLE_FIELDS] = [0, 1, 2, 7];
const [ENTRY_OFFSET, ENTRY_FIELDS] = [2, 4];

interface Capacity {
  readonly names: number;
  readonly nameBytes: number;
  readonly inputBytes: number;
}

/** What one call of a scanner read. The arrays are valid until the next call of any method. */
export interface ScannedCells {
  readonly end: number;
  readonly lines: number;
  /** The cells are the first `count` items of the arrays. */
  readonly count: number;
  readonly ids: Int32Array;
  readonly values: Float32Array;
}

/**
 * Runs the kernels that read named values from bytes, and gives each distinct name an id from 0. They read only the usual
 * forms, so the caller reads whatever they stop at.
 */
export class CellScanner {
  private capacity: Capacity = { names: 1 << 12, nameBytes: 1 << 16, inputBytes: 1 << 16 };
  private memory = allocate(this.capacity);
  private inputLength = 0;

  /** The number of names. */
  get size(): number {
    return this.memory.table[SIZE];
  }

  /** Sets the bytes that later offsets refer to. */
  load(bytes: Uint8Array): void {
    if (bytes.length > this.capacity.inputBytes) this.grow({ inputBytes: Math.ceil(1.25 * bytes.length) });
    this.memory.input.set(bytes);
    this.memory.input.fill(0, bytes.length, bytes.length + PADDING);
    this.inputLength = bytes.length;
  }

  scanCandidateLines(start: number, longestLine: number): ScannedCells {
    const { kernels, table, input, ids, values, result } = this.memory;
    const [from, to] = [input.byteOffset + start, input.byteOffset + this.inputLength];
    return this.cellsUpTo(
      kernels.scanCandidateLines(
        table.byteOffset,
        from,
        to,
        ids.byteOffset,
        values.byteOffset,
        MAX_CELLS,
        result.byteOffset,
        longestLine,
      ),
    );
  }

  scanFeatures(start: number, end: number): ScannedCells {
    const { kernels, table, input, ids, values, result } = this.memory;
    const [from, to] = [input.byteOffset + start, input.byteOffset + end];
    return this.cellsUpTo(
      kernels.scanFeatures(table.byteOffset, from, to, ids.byteOffset, values.byteOffset, MAX_CELLS, result.byteOffset),
    );
  }

  /** The id of a range of the loaded bytes. */
  intern(start: number, end: number): number {
    this.reserve(end - start);
    const { kernels, table, input } = this.memory;
    return kernels.intern(table.byteOffset, input.byteOffset + start, end - start);
  }

  internBytes(bytes: Uint8Array): number {
    this.reserve(bytes.length);
    const { kernels, table, stored } = this.memory;
    stored.set(bytes, table[STORED_LENGTH]);
    return kernels.intern(table.byteOffset, stored.byteOffset + table[STORED_LENGTH], bytes.length);
  }

  /** The names from id `first` on. Undefined if one of them is not UTF-8. */
  namesFrom(first: number): string[] | undefined {
    const { table, entries, stored } = this.memory;
    const offsetOf = (id: number): number =>
      id < table[SIZE] ? entries[ENTRY_FIELDS * id + ENTRY_OFFSET] : table[STORED_LENGTH];
    const bytes = Buffer.from(stored.buffer, stored.byteOffset, stored.length);
    const names: string[] = [];
    for (let id = first; id < table[SIZE]; id++) {
      const name = bytes.toString('utf8', offsetOf(id), offsetOf(id + 1));
      if (name.includes('\uFFFD') && !isUtf8(bytes.subarray(offsetOf(id), offsetOf(id + 1)))) return undefined;
      names.push(name);
    }
    return names;
  }

  private cellsUpTo(address: number): ScannedCells {
    const { input, ids, values, result } = this.memory;
    return { end: address - input.byteOffset, count: result[0], lines: result[1], ids, values };
  }

  /** Makes room for one more name. */
  private reserve(length: number): void {
    const nameBytes = this.memory.table[STORED_LENGTH] + length;
    if (this.size === this.capacity.names) this.grow({ names: 4 * this.size });
    if (nameBytes > this.capacity.nameBytes) this.grow({ nameBytes: 4 * nameBytes });
  }

  private grow(change: Partial<Capacity>): void {
    const old = this.memory;
    this.capacity = { ...this.capacity, ...change };
    const { kernels, table, entries, stored, input } = (this.memory = allocate(this.capacity));
    entries.set(old.entries.subarray(0, ENTRY_FIELDS * old.table[SIZE]));
    stored.set(old.stored.subarray(0, old.table[STORED_LENGTH]));
    input.set(old.input.subarray(0, this.inputLength));
    kernels.internCopies(table.byteOffset, old.table[SIZE]);
  }
}

type Memory = Workspace<
  Record<'table' | 'slots' | 'entries' | 'ids' | 'result', [Int32ArrayConstructor, number]> &
    Record<'stored' | 'input', [Uint8ArrayConstructor, number]> &
    Record<'values', [Float32ArrayConstructor, number]>
>;

function allocate({ names, nameBytes, inputBytes }: Capacity): Memory {
  const memory = createWorkspace({
    table: [Int32Array, TABLE_FIELDS],
    slots: [Int32Array, 4 * names],
    entries: [Int32Array, ENTRY_FIELDS * names],
    stored: [Uint8Array, nameBytes + PADDING],
    input: [Uint8Array, inputBytes + PADDING],
    ids: [Int32Array, MAX_CELLS],
    values: [Float32Array, MAX_CELLS],
    result: [Int32Array, 2],
  });
  const { table, slots, entries, stored } = memory;
  table.set([names, nameBytes, slots.byteOffset, entries.byteOffset, stored.byteOffset], CAPACITY);
  return memory;
}
