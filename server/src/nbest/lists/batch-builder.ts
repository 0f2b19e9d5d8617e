import { Growable } from '../../base/collections/growable';
import { FeatureMessage } from '../files/feature-message';
import type { SetMessage } from '../files/read-set';
import { tags, type MessageReader } from '../files/wire';
import type { NbestBatch, NbestList } from '../nbest-list';
import type { FeatureTable } from './feature-table';

/** For each candidate, the features from extractors, or from a list that is text. */
export type AddedFeatures = readonly (readonly [name: string, value: number][] | undefined)[];

/** Collects sets into one matrix. If a candidate has the same feature twice, the values are summed. */
export class BatchBuilder {
  private readonly lists: NbestList[] = [];
  private readonly start = new Growable(Uint32Array);
  private readonly loss = new Growable(Float64Array);
  private readonly setWeight = new Growable(Float32Array);
  private readonly rowStart = new Growable(Uint32Array);
  private readonly feature = new FeatureMessage();
  private column = new Int32Array(1024);
  private value = new Float32Array(1024);
  private cellCount = 0;
  private firstCellOfRow = 0;

  constructor(private readonly table: FeatureTable) {
    this.start.push(0);
    this.rowStart.push(0);
  }

  get size(): number {
    return this.lists.length;
  }

  add({ list, reader, vectors }: SetMessage, added: AddedFeatures, weight: number): void {
    this.table.startMessage();
    vectors.forEach((bounds, candidate) => {
      for (let i = 0; i < bounds.length; i += 2) this.addVector(reader, bounds[i], bounds[i + 1]);
      for (const [name, value] of added[candidate] ?? []) this.addCell(this.table.idOf(name), value);
      this.rowStart.push((this.firstCellOfRow = this.cellCount));
    });
    this.lists.push(list);
    this.loss.append(list.losses);
    this.start.push(this.loss.length);
    this.setWeight.push(weight);
  }

  build(): NbestBatch {
    const { names } = this.table;
    const [column, value] = [this.column.subarray(0, this.cellCount), this.value.subarray(0, this.cellCount)];
    return {
      lists: this.lists,
      start: this.start.view(),
      loss: new Float32Array(this.loss.view()),
      exactLoss: this.loss.view(),
      setWeight: this.setWeight.view(),
      features: { names, rows: { columnCount: names.length, start: this.rowStart.view(), column, value } },
    };
  }

  private addVector(reader: MessageReader, start: number, end: number): void {
    const { feature, table } = this;
    reader.pos = start;
    for (let tag = reader.nextTag(end); tag !== 0; tag = reader.nextTag(end)) {
      if (tag !== tags.vector.feature) reader.skip(tag);
      else this.addCell(table.idInMessage(feature.read(reader, reader.readEnd()), reader), feature.value);
    }
  }

  private addCell(feature: number, value: number): void {
    const last = this.table.swapCell(feature, this.cellCount);
    if (last >= this.firstCellOfRow && last < this.cellCount && this.column[last] === feature) {
      this.value[last] += value;
      this.table.swapCell(feature, last);
      return;
    }
    if (this.cellCount === this.column.length) this.grow();
    this.column[this.cellCount] = feature;
    this.value[this.cellCount++] = value;
  }

  /** Grows fourfold, to copy less often. Allocated memory costs nothing until it is written. */
  private grow(): void {
    const { column, value } = this;
    (this.column = new Int32Array(4 * column.length)).set(column);
    (this.value = new Float32Array(4 * value.length)).set(value);
  }
}
