import { CellScanner } from '../../base/kernels/cell-scanner';
import { notUtf8 } from '../files/wire';

/** Assigns ids to the features of the batches that share this table. Each name is decoded only once. */
export class FeatureTable {
  /** Complete after `decodeNewNames`. */
  readonly names: string[] = [];
  /** Reads the features of messages. Its ids are the table's. */
  readonly scanner = new CellScanner();
  private readonly idByName = new Map<string, number>();
  private cells = new Int32Array(1024);

  idOf(name: string): number {
    let id = this.idByName.get(name);
    if (id === undefined) this.idByName.set(name, (id = this.scanner.internBytes(Buffer.from(name))));
    return id;
  }

  decodeNewNames(): void {
    const added = this.scanner.namesFrom(this.names.length);
    if (!added) throw notUtf8();
    for (const name of added) this.names.push(name);
  }

  /** For each feature, the matrix cell that it last had. That may be stale, so the caller checks it. */
  lastCells(): Int32Array {
    const { cells, scanner } = this;
    if (scanner.size > cells.length) (this.cells = new Int32Array(2 * scanner.size)).set(cells);
    return this.cells;
  }
}
