import { range } from '../../../../base/collections/ordering';
import { unitRows, withoutZeros } from '../../../../base/collections/sparse-matrix';
import { shareWithWorkers } from '../../../../base/threads/shared-memory';
import type { Task } from '../../../../base/threads/task';
import type { DenseVectors } from '../../../../inputs/vectors/vectors-file';
import { mapSides, type Sides } from '../../../../inputs/words/sides';
import type { CosineSpace, WordVectors } from '../../../similarity/cosine-space';
import {
  normOf,
  nearestOrthogonal,
  rowOf,
  rowsOf,
  multiplyDense,
  transposeDense,
  type DenseMatrix,
} from './dense-algebra';

const FOLDS = 5;

interface Alignment {
  readonly vectors: Sides<DenseVectors>;
  readonly anchors: readonly Sides<number>[];
}

/**
 * Maps the foreign vectors into the English space with the orthogonal map that best fits the anchors (Procrustes). The
 * map overfits its anchors, so each word uses a map that was fitted without that word's fold.
 */
export const alignVectorsTask: Task<Alignment, CosineSpace> = {
  name: 'alignVectors',
  run({ vectors, anchors }) {
    const { foreign, english } = mapSides(vectors, normalizeAndCentre);
    const aligned = { ...english, height: foreign.height, values: new Float32Array(foreign.height * english.width) };
    for (let fold = 0; fold < FOLDS; fold++) {
      const others = anchors.filter((anchor) => anchor.foreign % FOLDS !== fold);
      const from = rowsOf(
        foreign,
        others.map((anchor) => anchor.foreign),
      );
      const to = rowsOf(
        english,
        others.map((anchor) => anchor.english),
      );
      const words = [...range(foreign.height)].filter((word) => word % FOLDS === fold);
      const mapped = multiplyDense(rowsOf(foreign, words), nearestOrthogonal(multiplyDense(transposeDense(from), to)));
      words.forEach((word, i) => rowOf(aligned, word).set(rowOf(mapped, i)));
    }
    return shareWithWorkers(mapSides({ foreign: aligned, english }, toWordVectors));
  },
};

/** Scales the vectors to length 1 and subtracts their mean, which does not help to tell words apart. */
function normalizeAndCentre({ size, values, found }: DenseVectors): DenseMatrix {
  const matrix = { height: values.length / size, width: size, values: values.slice() };
  const rows = Array.from(range(matrix.height), (row) => rowOf(matrix, row)).filter((row) => normOf(row) > 0);
  const mean = new Float64Array(size);
  for (const row of rows) {
    const length = normOf(row);
    for (let i = 0; i < size; i++) mean[i] += (row[i] /= length) / found;
  }
  for (const row of rows) for (let i = 0; i < size; i++) row[i] -= mean[i];
  return matrix;
}

function toWordVectors({ height, width, values }: DenseMatrix): WordVectors {
  const start = Uint32Array.from(range(height + 1), (row) => row * width);
  const column = range(values.length).map((cell) => cell % width);
  return {
    vectors: unitRows(withoutZeros({ columnCount: width, start, column, value: values })),
    classOfWord: range(height),
  };
}
