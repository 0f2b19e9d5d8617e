import {
  columnSums,
  indicator,
  rowSums,
  SparseBuilder,
  type SparseMatrix,
  transpose,
  unitRows,
  withoutZeros,
} from '../../../base/collections/sparse-matrix';
import { shareWithWorkers } from '../../../base/threads/shared-memory';
import type { Task, Workers } from '../../../base/threads/task';
import type { LineCounts } from '../../../inputs/counts/corpus-counts';
import { awaitSides, mapSides, type Sides } from '../../../inputs/words/sides';
import type { CosineSpace, WordVectors } from '../../similarity/cosine-space';
import type { CorpusPair } from '../corpus-pairs';
import type { Projection } from '../projections';
import type { Grouping, WordClasses } from '../word-classes';

/** A context that is hardly more frequent than chance says little, and dropping it makes the vectors much shorter. */
const MIN_RATIO = 1.4;
/** A context with a smaller share of a word's counts is dropped too, which limits the length of a vector. */
const MIN_SHARE = 1 / 20_000;

/** How counts become the values of a vector. Each may overwrite the counts. */
const weightings = {
  counts: (counts: SparseMatrix): SparseMatrix => counts,

  /** Positive pointwise mutual information. The power 0.75 reduces its bias towards rare contexts. */
  ppmi(counts: SparseMatrix): SparseMatrix {
    const ofWord = rowSums(counts);
    const ofContext = columnSums(counts).map((sum) => sum ** 0.75);
    const total = ofContext.reduce((sum, each) => sum + each, 0);
    const { start, column, value } = counts;
    for (let word = 0; word < ofWord.length; word++) {
      for (let cell = start[word]; cell < start[word + 1]; cell++) {
        const ratio = (value[cell] * total) / (ofWord[word] * ofContext[column[cell]]);
        value[cell] = ratio > MIN_RATIO && value[cell] >= MIN_SHARE * ofWord[word] ? Math.log(ratio) : 0;
      }
    }
    return withoutZeros(counts);
  },

  /** Cube roots limit the effect of bursts. Long documents get less weight, because they contain most words. */
  damped(counts: SparseMatrix): SparseMatrix {
    const dampers = columnSums(counts).map((length) => length ** -0.25);
    const { column, value } = counts;
    for (let cell = 0; cell < value.length; cell++)
      value[cell] = (value[cell] === 1 ? 1 : Math.cbrt(value[cell])) * dampers[column[cell]];
    return counts;
  },
};

export interface SpaceRecipe {
  readonly columns: 'byDocument' | 'neighbours' | Sides<LineCounts>;
  readonly projection: Projection;
  readonly grouping: Grouping;
  readonly weighting: keyof typeof weightings;
}

interface VectorJob extends Pick<SpaceRecipe, 'weighting'> {
  readonly isContext: boolean;
  readonly counts: SparseMatrix;
  readonly projection: SparseMatrix;
  readonly classes: WordClasses;
}

export const countVectorsTask: Task<VectorJob, WordVectors> = { name: 'countVectors', run: countVectors };

/** Sums each class's counts, projects them to the shared dimensions, and weights them. */
export function buildSpace(pair: CorpusPair, recipe: SpaceRecipe, workers: Workers): Promise<CosineSpace> {
  const { columns, projection, grouping, weighting } = recipe;
  const classes: Sides<WordClasses> = pair.classes(grouping);
  return awaitSides(
    mapSides(classes, (ofSide, side) => {
      const counts = typeof columns === 'string' ? pair.counts[side][columns] : columns[side].byLine;
      const job = {
        weighting,
        counts,
        isContext: columns === 'neighbours',
        projection: projection[side],
        classes: ofSide,
      };
      return workers.run(countVectorsTask, job);
    }),
  );
}

function countVectors({ isContext, weighting, counts, projection, classes }: VectorJob): WordVectors {
  const members = transpose(indicator(classes.classOfCorpusWord, classes.count));
  const sums = new SparseBuilder(projection.columnCount);
  for (let group = 0; group < classes.count; group++) {
    for (const word of members.column.subarray(members.start[group], members.start[group + 1])) {
      // Exclude a word from its own context: its dictionary entry would leak a training word's translation.
      const itself = isContext ? word : -1;
      for (let cell = counts.start[word]; cell < counts.start[word + 1]; cell++) {
        const own = counts.column[cell];
        if (own === itself) continue;
        for (let i = projection.start[own]; i < projection.start[own + 1]; i++) {
          sums.add(projection.column[i], counts.value[cell] * projection.value[i]);
        }
      }
    }
    sums.endRow();
  }
  return shareWithWorkers({ vectors: unitRows(weightings[weighting](sums.build())), classOfWord: classes.classOfWord });
}
