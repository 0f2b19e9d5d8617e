/* eslint-disable no-loss-of-precision -- AssemblyScript has 64-bit integers. */
// Gives each distinct byte string an id from 0. Every array is followed by 16 spare bytes, because reads are 8 bytes wide.

/** The fields of a table, which are integers. `CAPACITY` is a power of two, and the last three are addresses. */
const SIZE = 0;
const STORED_LENGTH = 4;
const CAPACITY = 8;
const STORED_CAPACITY = 12;
/** Four slots for each unit of capacity. A slot holds an id plus 1, or 0 if it is free. */
const SLOTS = 16;
/** For each id: the string's first eight bytes, its offset in `STORED`, and its length. */
const ENTRIES = 20;
const STORED = 24;

/** The string's id, or -1 if it is new and the table is full. */
export function intern(table: usize, bytes: usize, length: i32): i32 {
  const head = inline.always(wordAt(bytes, length));
  let hash = head * 0x9e3779b97f4a7c15;
  for (let i = 8; i < length; i += 8)
    hash = (rotl(hash, 29) ^ inline.always(wordAt(bytes + i, length - i))) * 0x9e3779b97f4a7c15;
  hash = (hash ^ (hash >> 32)) * 0x9e3779b97f4a7c15;

  const slots = load<u32>(table, SLOTS);
  const entries = load<u32>(table, ENTRIES);
  const stored = load<u32>(table, STORED);
  const mask = 4 * load<u32>(table, CAPACITY) - 1;
  let slot = u32(hash >> 32) & mask;
  for (let id = load<i32>(slots + (slot << 2)) - 1; id >= 0; id = load<i32>(slots + (slot << 2)) - 1) {
    const entry = entries + (id << 4);
    if (load<u64>(entry) === head && load<i32>(entry, 12) === length) {
      const known = stored + load<u32>(entry, 8);
      let i = 8;
      while (
        i < length &&
        inline.always(wordAt(known + i, length - i)) === inline.always(wordAt(bytes + i, length - i))
      )
        i += 8;
      if (i >= length) return id;
    }
    slot = (slot + 1) & mask;
  }

  const id = load<i32>(table, SIZE);
  const offset = load<i32>(table, STORED_LENGTH);
  if (id === load<i32>(table, CAPACITY) || length > load<i32>(table, STORED_CAPACITY) - offset) return -1;
  memory.copy(stored + offset, bytes, length);
  store<u64>(entries + (id << 4), head);
  store<i32>(entries + (id << 4), offset, 8);
  store<i32>(entries + (id << 4), length, 12);
  store<i32>(slots + (slot << 2), id + 1);
  store<i32>(table, id + 1, SIZE);
  store<i32>(table, offset + length, STORED_LENGTH);
  return id;
}

/** Fills an empty table from the first `count` entries and the stored bytes of a smaller one, which were copied into it. */
export function internCopies(table: usize, count: i32): void {
  for (let id = 0, entry = load<u32>(table, ENTRIES); id < count; id++, entry += 16) {
    intern(table, load<u32>(table, STORED) + load<u32>(entry, 8), load<i32>(entry, 12));
  }
}

/** Up to eight bytes, padded with zeros. */
function wordAt(bytes: usize, length: i32): u64 {
  return load<u64>(bytes) & select<u64>(-1, (u64(1) << (u64(length) << 3)) - 1, length >= 8);
}
