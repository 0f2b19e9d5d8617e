const SLOT_SIZE = 4;
const HASH = 0;
const ID = 1;
const OFFSET = 2;
const LENGTH = 3;

/**
 * Gives each distinct byte string an id from 0, so that a scanner decodes a word once and allocates nothing for
 * repeats.
 */
export class ByteInterner {
  size = 0;
  /** An open-addressed table. `ID` holds the id plus 1, so that 0 marks a free slot. */
  private slots = new Int32Array(1024 * SLOT_SIZE);
  private stored = new Uint8Array(16384);
  private storedLength = 0;

  /** The id of `bytes[start..end)`. New bytes get the next id, which is `size` before the call. */
  intern(bytes: Uint8Array, start: number, end: number): number {
    const hash = hashOf(bytes, start, end);

    const { slots, stored } = this;
    const length = end - start;
    for (let slot = firstSlot(slots, hash); ; slot = nextSlot(slots, slot)) {
      if (slots[slot + ID] === 0) return this.insert(slot, hash, bytes.subarray(start, end));
      if (slots[slot + HASH] !== hash || slots[slot + LENGTH] !== length) continue;
      const offset = slots[slot + OFFSET];
      let same = 0;
      while (same < length && stored[offset + same] === bytes[start + same]) same++;
      if (same === length) return slots[slot + ID] - 1;
    }
  }

  private insert(slot: number, hash: number, bytes: Uint8Array): number {
    if (this.storedLength + bytes.length > this.stored.length) {
      const larger = new Uint8Array(2 * (this.storedLength + bytes.length));
      larger.set(this.stored);
      this.stored = larger;
    }
    this.stored.set(bytes, this.storedLength);
    this.slots.set([hash, ++this.size, this.storedLength, bytes.length], slot);
    this.storedLength += bytes.length;
    if (2 * this.size * SLOT_SIZE > this.slots.length) this.slots = rehash(this.slots);
    return this.size - 1;
  }
}

/** Hashes four bytes per multiplication, because multiplication is the slow step. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  let i = start;
  for (; i + 4 <= end; i += 4) {
    hash = Math.imul(hash ^ (bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16) | (bytes[i + 3] << 24)), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  for (; i < end; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return hash ^ (hash >>> 15);
}

function firstSlot(slots: Int32Array, hash: number): number {
  return Math.imul(hash, SLOT_SIZE) & (slots.length - 1);
}

function nextSlot(slots: Int32Array, slot: number): number {
  return (slot + SLOT_SIZE) & (slots.length - 1);
}

function rehash(slots: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(slots.length * 2);
  for (let old = 0; old < slots.length; old += SLOT_SIZE) {
    if (slots[old + ID] === 0) continue;
    let slot = firstSlot(larger, slots[old + HASH]);
    while (larger[slot + ID] !== 0) slot = nextSlot(larger, slot);
    for (let field = 0; field < SLOT_SIZE; field++) larger[slot + field] = slots[old + field];
  }
  return larger;
}
