import { Growable } from '../collections/growable';

/** Gathers the candidates that several lists propose for each word of a block, giving each pair one row. */
export class CandidateUnion {
  readonly start = new Growable(Uint32Array);
  readonly candidates = new Growable(Int32Array);
  /** The latest row of each English word. One before `firstRow` is an earlier foreign word's, so none is ever cleared. */
  private readonly latestRow: Int32Array;
  private firstRow = 0;

  constructor(englishCount: number) {
    this.latestRow = new Int32Array(englishCount).fill(-1);
    this.start.push(0);
  }

  add(candidate: number): void {
    if (this.latestRow[candidate] >= this.firstRow) return;
    this.latestRow[candidate] = this.candidates.length;
    this.candidates.push(candidate);
  }

  /** The candidate's place among the current word's, or a negative number if it is not one of them. */
  placeOf(candidate: number): number {
    return this.latestRow[candidate] - this.firstRow;
  }

  /** The current word's candidates. */
  current(): Int32Array {
    return this.candidates.view().subarray(this.firstRow);
  }

  endWord(): void {
    this.firstRow = this.candidates.length;
    this.start.push(this.firstRow);
  }
}
