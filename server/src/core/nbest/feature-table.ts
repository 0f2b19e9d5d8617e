import { ByteInterner } from '../collections/byte-interner';
import { Vocabulary } from '../collections/vocabulary';
import type { FeatureMessage } from './formats/feature-message';
import type { MessageReader } from './formats/wire';

/** Numbers the features of the batches that share it. */
export class FeatureTable {
  /** For each feature, the cell that it last went into. That is only a hint, so it never needs clearing. */
  lastCell = new Int32Array(1024);
  private readonly vocabulary = new Vocabulary();
  private readonly spellings = new ByteInterner();
  private readonly idBySpelling: number[] = [];

  get names(): readonly string[] {
    return this.vocabulary.words;
  }

  idOf(name: string): number {
    const id = this.vocabulary.add(name);
    if (id === this.lastCell.length) {
      const larger = new Int32Array(2 * id);
      larger.set(this.lastCell);
      this.lastCell = larger;
    }
    return id;
  }

  /** Decodes a name only the first time that it is seen. */
  idOfMessage(feature: FeatureMessage, reader: MessageReader): number {
    if (feature.nameStart === feature.nameEnd) return this.idOf(feature.nameIn(reader));
    const spelling = this.spellings.intern(reader.bytes, feature.nameStart, feature.nameEnd);
    return (this.idBySpelling[spelling] ??= this.idOf(feature.nameIn(reader)));
  }
}
