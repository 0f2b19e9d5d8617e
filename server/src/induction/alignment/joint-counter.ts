import { rowCountOf, type SparseMatrix } from '../../base/collections/sparse-matrix';

/** Counts the segments that some foreign words share with each English word. No matrix of all pairs is ever built. */
export class JointCounter {
  /** By English word, for the latest `count`. */
  readonly joint: Int32Array;
  private readonly others: Int32Array;
  private otherCount = 0;
  private readonly lastVisit: Int32Array;
  private visit = 0;

  /** `segments` is foreign word by segment, and `english` is segment by English word. */
  constructor(
    private readonly segments: SparseMatrix,
    private readonly english: SparseMatrix,
  ) {
    this.joint = new Int32Array(english.columnCount);
    this.others = new Int32Array(english.columnCount + 1);
    this.lastVisit = new Int32Array(rowCountOf(english));
  }

  /** Fills `joint`, and returns the number of segments that have any of the words. */
  count(words: ArrayLike<number>): number {
    const { joint, others, lastVisit, segments } = this;
    const { start, column } = this.english;
    for (let i = 0; i < this.otherCount; i++) joint[others[i]] = 0;
    const visit = ++this.visit;
    let [size, otherCount] = [0, 0];
    for (let i = 0; i < words.length; i++) {
      for (let at = segments.start[words[i]]; at < segments.start[words[i] + 1]; at++) {
        const segment = segments.column[at];
        if (lastVisit[segment] === visit) continue;
        lastVisit[segment] = visit;
        size++;
        for (let cell = start[segment] | 0, end = start[segment + 1] | 0; cell < end; cell++) {
          // Always write the word, but keep it only if it is new. A branch here would often be mispredicted.
          const other = (others[otherCount] = column[cell]);
          otherCount += (joint[other]++ - 1) >>> 31;
        }
      }
    }
    this.otherCount = otherCount;
    return size;
  }

  /** The English words whose `joint` is not 0. */
  touched(): Int32Array {
    return this.others.subarray(0, this.otherCount);
  }

  /** At least the number that `count` would return, and much quicker. */
  sizeOf(words: ArrayLike<number>): number {
    let size = 0;
    for (let i = 0; i < words.length; i++) size += this.segments.start[words[i] + 1] - this.segments.start[words[i]];
    return size;
  }
}
