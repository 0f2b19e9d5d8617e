import { Growable } from '../collections/growable';
import { gather } from '../collections/ordering';

/** A value for every feature of every candidate, one column a feature. */
export interface DenseFeatures {
  readonly names: readonly string[];
  readonly columns: readonly Float32Array[];
}

/** What models learn from and score. Set `i` is the rows from `start[i]` up to `start[i + 1]`. */
export interface CandidateSets {
  readonly start: Uint32Array;
  /** How bad each candidate is: 0 for a correct translation, 1 for a wrong one. */
  readonly loss: Float32Array;
  readonly features: DenseFeatures;
}

/** Collects chosen rows of other sets into new ones. */
export class CandidateSetsBuilder {
  private readonly start = new Growable(Uint32Array);
  private readonly loss = new Growable(Float32Array);
  private readonly columns: Growable<Float32Array>[];

  constructor(private readonly names: readonly string[]) {
    this.columns = names.map(() => new Growable(Float32Array));
    this.start.push(0);
  }

  addSet(from: CandidateSets, rows: Int32Array): void {
    this.loss.append(gather(from.loss, rows));
    this.columns.forEach((column, feature) => column.append(gather(from.features.columns[feature], rows)));
    this.start.push(this.loss.length);
  }

  build(): CandidateSets {
    const columns = this.columns.map((column) => column.view());
    return { start: this.start.view(), loss: this.loss.view(), features: { names: this.names, columns } };
  }
}
