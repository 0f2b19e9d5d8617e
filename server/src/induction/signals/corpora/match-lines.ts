import {
  columnSums,
  indicator,
  multiply,
  rowCountOf,
  type SparseMatrix,
  transpose,
  unitRows,
} from '../../../base/collections/sparse-matrix';
import type { Task } from '../../../base/threads/task';
import type { LineCounts } from '../../../inputs/counts/corpus-counts';
import { mapSides, type Sides } from '../../../inputs/words/sides';
import type { Projection } from '../projections';

const MIN_COSINE = 0.2;
/** A word that is in more lines of one document hardly tells them apart, and would make the work quadratic. */
const MAX_LINES_PER_WORD = 40;

interface MatchingJob {
  readonly lines: Sides<LineCounts>;
  /** Gives linked documents the same dimension. */
  readonly documents: Projection;
  /** Gives a word and its translation the same dimension. */
  readonly words: Projection;
}

/**
 * Pairs the lines of linked documents that are each other's best match, by the cosine of their translated words. The
 * result has one dimension for each such pair.
 */
export const matchLinesTask: Task<MatchingJob, Projection> = {
  name: 'matchLines',
  cacheKeyOf: (job) => job,
  run: matchLines,
};

function matchLines({ lines, documents, words }: MatchingJob): Projection {
  const vectors = lineVectors(lines, words);
  const index = new LineIndex(vectors.english);
  const best = mapSides(vectors, (matrix) => new Int32Array(rowCountOf(matrix)).fill(-1));
  const bestCosine = mapSides(vectors, (matrix) => new Float32Array(rowCountOf(matrix)).fill(MIN_COSINE));
  const linked = mapSides(documents, transpose);
  for (let link = 0; link < rowCountOf(linked.foreign); link++) {
    const { foreign, english } = mapSides(linked, ({ start, column }, side) => {
      const { documentStart } = lines[side];
      return { first: documentStart[column[start[link]]], end: documentStart[column[start[link]] + 1] };
    });
    index.load(english.first, english.end);
    for (let line = foreign.first; line < foreign.end; line++) {
      index.compare(vectors.foreign, line, (other, cosine) => {
        if (cosine > bestCosine.foreign[line]) {
          bestCosine.foreign[line] = cosine;
          best.foreign[line] = other;
        }
        if (cosine > bestCosine.english[other]) {
          bestCosine.english[other] = cosine;
          best.english[other] = line;
        }
      });
    }
  }

  const dimensions = mapSides(best, ({ length }) => new Int32Array(length).fill(-1));
  let count = 0;
  best.foreign.forEach((other, line) => {
    if (other >= 0 && best.english[other] === line) dimensions.foreign[line] = dimensions.english[other] = count++;
  });
  return mapSides(dimensions, (ofLines) => indicator(ofLines, count));
}

/** Line by dimension. A word counts once in a line, with its inverse frequency among the lines as its weight. */
function lineVectors(lines: Sides<LineCounts>, words: Projection): Sides<SparseMatrix> {
  const vectors = mapSides(lines, ({ byLine }, side) => {
    const projected = transpose(multiply(transpose(words[side]), byLine));
    projected.value.fill(1);
    return projected;
  });
  const uses = mapSides(vectors, columnSums);
  const lineCount = rowCountOf(vectors.foreign) + rowCountOf(vectors.english);
  const weights = uses.foreign.map((count, dimension) => Math.log(lineCount / (count + uses.english[dimension])));
  return mapSides(vectors, (matrix) => {
    for (let cell = 0; cell < matrix.column.length; cell++) matrix.value[cell] = weights[matrix.column[cell]];
    return unitRows(matrix);
  });
}

/** An inverted index of one document's lines at a time. Each dimension's cells are a linked list. */
class LineIndex {
  private readonly latestCell: Int32Array;
  private readonly size: Int32Array;
  private readonly earlierCell: Int32Array;
  private readonly lineOfCell: Int32Array;
  private readonly sums: Float32Array;
  private readonly touched: Int32Array;
  private loaded: Int32Array = new Int32Array();

  constructor(private readonly vectors: SparseMatrix) {
    [this.latestCell, this.size] = [new Int32Array(vectors.columnCount), new Int32Array(vectors.columnCount)];
    [this.earlierCell, this.lineOfCell] = [
      new Int32Array(vectors.column.length),
      new Int32Array(vectors.column.length),
    ];
    [this.sums, this.touched] = [new Float32Array(rowCountOf(vectors)), new Int32Array(rowCountOf(vectors))];
  }

  load(firstLine: number, endLine: number): void {
    const { start, column } = this.vectors;
    for (const dimension of this.loaded) this.size[dimension] = 0;
    this.loaded = column.subarray(start[firstLine], start[endLine]);
    for (let line = firstLine; line < endLine; line++) {
      for (let cell = start[line]; cell < start[line + 1]; cell++) {
        this.earlierCell[cell] = this.latestCell[column[cell]];
        this.latestCell[column[cell]] = cell;
        this.lineOfCell[cell] = line;
        this.size[column[cell]]++;
      }
    }
  }

  /** Visits each loaded line that shares a word with one row of `queries`. */
  compare({ start, column, value }: SparseMatrix, row: number, visit: (line: number, cosine: number) => void): void {
    const { sums, touched, size, latestCell, earlierCell, lineOfCell, vectors } = this;
    let count = 0;
    for (let own = start[row]; own < start[row + 1]; own++) {
      if (size[column[own]] > MAX_LINES_PER_WORD || value[own] === 0) continue;
      for (let left = size[column[own]], cell = latestCell[column[own]]; left > 0; left--, cell = earlierCell[cell]) {
        if (sums[lineOfCell[cell]] === 0) touched[count++] = lineOfCell[cell];
        sums[lineOfCell[cell]] += value[own] * vectors.value[cell];
      }
    }
    for (let i = 0; i < count; i++) {
      visit(touched[i], sums[touched[i]]);
      sums[touched[i]] = 0;
    }
  }
}
