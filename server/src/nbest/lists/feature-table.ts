import { ByteInterner } from '../../base/collections/byte-interner';
import type { FeatureMessage } from '../files/feature-message';
import type { MessageReader } from '../files/wire';

/** The fields of a feature's record in `lastSeen`, which describes its latest occurrence. */
const [CELL, MESSAGE, NAME_START, NAME_LENGTH, SUCCESSOR, NOTE_COUNT] = [0, 1, 2, 3, 4, 5];

/** Assigns ids to the features of the batches that share this table. Each name is decoded only once. */
export class FeatureTable {
  readonly names: string[] = [];
  private readonly spellings = new ByteInterner();
  private readonly idByName = new Map<string, number>();
  private notes = new Int32Array(1024 * NOTE_COUNT);
  private message = 0;
  private previous = 0;

  idOf(name: string): number {
    let id = this.idByName.get(name);
    if (id === undefined) {
      const bytes = Buffer.from(name);
      id = this.spellings.intern(bytes, 0, bytes.length);
      if (id === this.names.length) this.add(name);
      this.idByName.set(name, id);
    }
    return id;
  }

  /** To be called before the first `idInMessage` of each message. */
  startMessage(): void {
    this.message++;
  }

  /**
   * Returns the feature's id. The candidates of a set are very similar, so first try the feature that followed the
   * previous feature last time.
   */
  idInMessage(feature: FeatureMessage, reader: MessageReader): number {
    const { nameStart, nameEnd } = feature;
    const length = nameEnd - nameStart;
    if (length === 0) return this.idOf(feature.nameIn(reader));
    const { notes } = this;
    const guess = notes[this.previous * NOTE_COUNT + SUCCESSOR];
    const at = guess * NOTE_COUNT;
    const isRight =
      notes[at + MESSAGE] === this.message &&
      notes[at + NAME_LENGTH] === length &&
      haveSameBytes(reader.dataView, notes[at + NAME_START], nameStart, length);
    return (this.previous = isRight ? guess : this.lookUp(feature, reader));
  }

  /**
   * Records the feature's new matrix cell, and returns its previous one. That may be stale, so the caller checks it.
   */
  swapCell(id: number, cell: number): number {
    const last = this.notes[id * NOTE_COUNT + CELL];
    this.notes[id * NOTE_COUNT + CELL] = cell;
    return last;
  }

  private lookUp(feature: FeatureMessage, reader: MessageReader): number {
    const id = this.spellings.intern(reader.bytes, feature.nameStart, feature.nameEnd);
    if (id === this.names.length) this.add(feature.nameIn(reader));
    const { notes } = this;
    notes[this.previous * NOTE_COUNT + SUCCESSOR] = id;
    notes[id * NOTE_COUNT + MESSAGE] = this.message;
    notes[id * NOTE_COUNT + NAME_START] = feature.nameStart;
    notes[id * NOTE_COUNT + NAME_LENGTH] = feature.nameEnd - feature.nameStart;
    return id;
  }

  private add(name: string): void {
    const { notes } = this;
    if (this.names.push(name) * NOTE_COUNT > notes.length) (this.notes = new Int32Array(2 * notes.length)).set(notes);
  }
}

/** Compares four bytes at a time. Ranges shorter than four bytes count as different. */
function haveSameBytes(bytes: DataView, first: number, second: number, length: number): boolean {
  if (length < 4) return false;
  for (let i = 0; i < length - 4; i += 4) {
    if (bytes.getInt32(first + i, true) !== bytes.getInt32(second + i, true)) return false;
  }
  return bytes.getInt32(first + length - 4, true) === bytes.getInt32(second + length - 4, true);
}
