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
    this.table.scanner.load(reader.bytes);
    vectors.forEach((bounds, candidate) => {
      for (let i = 0; i < bounds.length; i += 2) this.addVector(reader, bounds[i], bounds[i + 1]);
      const others = added[candidate];
      if (others)
        this.addCells(
          others.map(([name]) => this.table.idOf(name)),
          others.map(([, value]) => value),
        );
      this.rowStart.push((this.firstCellOfRow = this.cellCount));
    });
    this.table.decodeNewNames();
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
    const { scanner } = this.table;
    for (reader.pos = start; ;) {
      const cells = scanner.scanFeatures(reader.pos, end);
      this.addCells(cells.ids, cells.values, cells.count);
      reader.pos = cells.end;
      const tag = reader.nextTag(end);
      if (tag === 0) return;
      if (tag === tags.vector.feature) this.addFeature(reader);
      else reader.skip(tag);
    }
  }

  /** Reads a feature that the scanner stopped at. */
  private addFeature(reader: MessageReader): void {
    const { table } = this;
    const feature = this.feature.read(reader, reader.readEnd());
    const { nameStart, nameEnd, value } = feature;
    const id = nameEnd > nameStart ? table.scanner.intern(nameStart, nameEnd) : table.idOf(feature.nameIn(reader));
    this.addCells([id], [value]);
  }

  private addCells(features: ArrayLike<number>, values: ArrayLike<number>, count = features.length): void {
    while (this.cellCount + count > this.column.length) this.grow();
    const { column, value, firstCellOfRow } = this;
    const lastCells = this.table.lastCells();
    let { cellCount } = this;
    for (let i = 0; i < count; i++) {
      const feature = features[i];
      const last = lastCells[feature];
      if (last >= firstCellOfRow && last < cellCount && column[last] === feature) value[last] += values[i];
      else {
        column[cellCount] = feature;
        value[cellCount] = values[i];
        lastCells[feature] = cellCount++;
      }
    }
    this.cellCount = cellCount;
  }

  /** Grows fourfold, to copy less often. Allocated memory costs nothing until it is written. */
  private grow(): void {
    const { column, value } = this;
    (this.column = new Int32Array(4 * column.length)).set(column);
    (this.value = new Float32Array(4 * value.length)).set(value);
  }
}
