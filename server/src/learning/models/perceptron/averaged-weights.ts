import { Growable } from '../../../base/collections/growable';
import type { SparseMatrix } from '../../../base/collections/sparse-matrix';
import { Vocabulary } from '../../../base/collections/vocabulary';
import type { CandidateSets } from '../../data/candidate-sets';
import { sparseRowsOf } from '../../data/feature-matrix';
import { nameWeights } from './named-weights';
import type { Direction, NamedColumns } from './parts';

/** The features that have a raw or an averaged weight, as 32-bit floats, which is what ReFr's files hold. */
export interface WeightTable {
  readonly names: readonly string[];
  /** Each feature's number in training. */
  readonly ids: readonly number[];
  readonly raw: readonly number[];
  readonly averaged: readonly number[];
}

/**
 * Weights and their mean over all time steps. The cost depends only on the number of updates, not on the number of
 * steps.
 */
export class AveragedWeights {
  private time = -1;
  private features = new Vocabulary();
  private readonly raw = new Growable(Float64Array);
  /** The sum of each change times its time step. The weight's sum over all steps is `time × raw` minus this. */
  private readonly timeWeighted = new Growable(Float64Array);
  private idsByNames = new WeakMap<readonly string[], number[]>();
  private renumbered = new WeakMap<CandidateSets, SparseMatrix>();
  private view = this.raw.view();

  constructor(initial?: WeightTable) {
    initial?.names.forEach((name, index) => {
      const id = this.idOf(name);
      this.raw.view()[id] += initial.raw[index];
    });
  }

  /** The raw weights, for every feature of the batches that `numberFeatures` has been given. */
  get current(): Float64Array {
    return this.view;
  }

  /** The raw weights by name. Valid until the next `compact`. */
  get named(): NamedColumns {
    return { names: this.features.words, weights: nameWeights(this.features, () => this.view) };
  }

  /** The batch's features, with the weights' indices as column numbers. Valid until the next `compact`. */
  numberFeatures(batch: CandidateSets): SparseMatrix {
    const known = this.renumbered.get(batch);
    if (known) return known;
    const { names } = batch.features;
    const ids = this.idsByNames.get(names) ?? [];
    this.idsByNames.set(names, ids);
    while (ids.length < names.length) ids.push(this.idOf(names[ids.length]));
    this.view = this.raw.view();

    const rows = sparseRowsOf(batch.features, batch.loss.length);
    // The first batch's features usually keep their numbers. A copy of its cells would be large.
    const isSame = ids.length <= rows.column.length && ids.every((id, index) => id === index);
    const column = isSame ? rows.column : new Int32Array(rows.column.length);
    if (!isSame) for (let cell = 0; cell < column.length; cell++) column[cell] = ids[rows.column[cell]];
    const matrix = { ...rows, columnCount: this.features.size, column };
    this.renumbered.set(batch, matrix);
    return matrix;
  }

  /** Adds the feature if it is new. */
  numberOf(name: string): number {
    const id = this.idOf(name);
    if (this.view.length !== this.raw.length) this.view = this.raw.view();
    return id;
  }

  tick(): void {
    this.time++;
  }

  move(direction: Direction, step: number): void {
    const timeWeighted = this.timeWeighted.view();
    for (const [feature, value] of direction) {
      this.view[feature] += step * value;
      timeWeighted[feature] += step * value * this.time;
    }
  }

  /** Removes the features that have never had a weight, and renumbers the others from 0. */
  compact(): void {
    const [raw, timeWeighted] = [this.raw.view(), this.timeWeighted.view()];
    const kept = this.usedFeatures();
    kept.forEach((old, id) => ([raw[id], timeWeighted[id]] = [raw[old], timeWeighted[old]]));
    this.raw.length = this.timeWeighted.length = kept.length;
    this.features = new Vocabulary(kept.map((old) => this.features.words[old]));
    this.idsByNames = new WeakMap();
    this.renumbered = new WeakMap();
  }

  table(): WeightTable {
    const { time } = this;
    const [raw, timeWeighted] = [this.raw.view(), this.timeWeighted.view()];
    const ids = this.usedFeatures();
    return {
      names: ids.map((id) => this.features.words[id]),
      ids,
      raw: ids.map((id) => Math.fround(raw[id])),
      averaged: ids.map((id) => Math.fround(time > 0 ? (time * raw[id] - timeWeighted[id]) / time : raw[id])),
    };
  }

  private usedFeatures(): number[] {
    const [raw, timeWeighted] = [this.raw.view(), this.timeWeighted.view()];
    const used = [];
    for (let id = 0; id < raw.length; id++) if (raw[id] !== 0 || timeWeighted[id] !== 0) used.push(id);
    return used;
  }

  private idOf(name: string): number {
    const id = this.features.add(name);
    if (id === this.raw.length) {
      this.raw.push(0);
      this.timeWeighted.push(0);
    }
    return id;
  }
}
