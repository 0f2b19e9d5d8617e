import { ByteInterner } from '../../base/collections/byte-interner';
import type { FeatureMessage } from '../files/feature-message';
import type { MessageReader } from '../files/wire';

/** The fields of a feature's record in `lastSeen`, which describes its latest occurrence. */
const [CELL, MESSAGE, NAME_START, NAME_LENGTH, SUCCESSOR, RECORD_SIZE] = [0, 1, 2, 3, 4, 5];

/** Assigns ids to the features of the batches that share this table. Each name is decoded only once. */
export class FeatureTable {
  readonly names: string[] = [];
  private readonly interner = new ByteInterner();
  private readonly idByName = new Map<string, number>();
  private lastSeen = new Int32Array(1024 * RECORD_SIZE);
  private message = 0;
  private previous = 0;

  idOf(name: string): number {
    let id = this.idByName.get(name);
    if (id === undefined) {
      const bytes = Buffer.from(name);
      id = this.interner.intern(bytes, 0, bytes.length);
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
    const { lastSeen } = this;
    const guess = lastSeen[this.previous * RECORD_SIZE + SUCCESSOR];
    const at = guess * RECORD_SIZE;
    const isRight =
      lastSeen[at + MESSAGE] === this.message &&
      lastSeen[at + NAME_LENGTH] === length &&
      haveSameBytes(reader.dataView, lastSeen[at + NAME_START], nameStart, length);
    return (this.previous = isRight ? guess : this.lookUp(feature, reader));
  }

  /**
   * Records the feature's new matrix cell, and returns its previous one. That may be stale, so the caller checks it.
   */
  swapCell(id: number, cell: number): number {
    const last = this.lastSeen[id * RECORD_SIZE + CELL];
    this.lastSeen[id * RECORD_SIZE + CELL] = cell;
    return last;
  }

  private lookUp(feature: FeatureMessage, reader: MessageReader): number {
    const id = this.interner.intern(reader.bytes, feature.nameStart, feature.nameEnd);
    if (id === this.names.length) this.add(feature.nameIn(reader));
    const { lastSeen } = this;
    lastSeen[this.previous * RECORD_SIZE + SUCCESSOR] = id;
    lastSeen[id * RECORD_SIZE + MESSAGE] = this.message;
    lastSeen[id * RECORD_SIZE + NAME_START] = feature.nameStart;
    lastSeen[id * RECORD_SIZE + NAME_LENGTH] = feature.nameEnd - feature.nameStart;
    return id;
  }

  private add(name: string): void {
    const { lastSeen } = this;
    if (this.names.push(name) * RECORD_SIZE > lastSeen.length)
      (this.lastSeen = new Int32Array(2 * lastSeen.length)).set(lastSeen);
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
