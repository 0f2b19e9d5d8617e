import { range } from '../../../../base/collections/ordering';
import { unitRows, withoutZeros } from '../../../../base/collections/sparse-matrix';
import { shareWithWorkers } from '../../../../base/threads/shared-memory';
import type { Task } from '../../../../base/threads/task';
import type { DenseVectors } from '../../../../inputs/vectors/vectors-file';
import { mapSides, type Sides } from '../../../../inputs/words/sides';
import type { CosineSpace, WordVectors } from '../../../similarity/cosine-space';
import { lengthOf, nearestOrthogonal, rowOf, rowsOf, times, transposed, type DenseMatrix } from './dense-algebra';

const FOLDS = 5;

interface Alignment {
  readonly vectors: Sides<DenseVectors>;
  readonly anchors: readonly Sides<number>[];
}

/**
 * Turns the foreign vectors onto the English ones by the orthogonal map that best fits the anchors. Such a map flatters
 * the pairs that it was fitted to, so each word is turned by one that was fitted without the word's fold.
 */
export const alignVectorsTask: Task<Alignment, CosineSpace> = {
  name: 'alignVectors',
  run({ vectors, anchors }) {
    const { foreign, english } = mapSides(vectors, centred);
    const turned = { ...english, height: foreign.height, values: new Float32Array(foreign.height * english.width) };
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
      const mapped = times(rowsOf(foreign, words), nearestOrthogonal(times(transposed(from), to)));
      words.forEach((word, i) => rowOf(turned, word).set(rowOf(mapped, i)));
    }
    return shareWithWorkers(mapSides({ foreign: turned, english }, toWordVectors));
  },
};

/** Unit vectors less their mean: the direction that all words share says nothing of any. */
function centred({ size, values, found }: DenseVectors): DenseMatrix {
  const matrix = { height: values.length / size, width: size, values: values.slice() };
  const rows = Array.from(range(matrix.height), (row) => rowOf(matrix, row)).filter((row) => lengthOf(row) > 0);
  const mean = new Float64Array(size);
  for (const row of rows) {
    const length = lengthOf(row);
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
