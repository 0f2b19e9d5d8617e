import {
  columnSums,
  indicator,
  mapCells,
  rowSums,
  SparseBuilder,
  transpose,
  unitRows,
  withoutZeros,
  type SparseMatrix,
} from '../../../base/collections/sparse-matrix';
import { shareWithWorkers } from '../../../base/threads/shared-memory';
import type { Task, Workers } from '../../../base/threads/task';
import { awaitSides, mapSides, type Sides } from '../../../inputs/words/sides';
import type { CosineSpace, WordVectors } from '../../similarity/cosine-space';
import type { CorpusPair } from '../corpus-pairs';
import type { Projection } from '../projections';
import type { Grouping, WordClasses } from '../word-classes';

/** How counts become the values of a vector. */
const weightings = {
  counts: (counts: SparseMatrix): SparseMatrix => counts,

  /** Positive pointwise mutual information. The power 0.75 reduces its bias towards rare contexts. */
  ppmi(counts: SparseMatrix): SparseMatrix {
    const ofWord = rowSums(counts);
    const ofContext = columnSums(counts).map((sum) => sum ** 0.75);
    const total = ofContext.reduce((sum, each) => sum + each, 0);
    const informationOf = (count: number, word: number, context: number): number =>
      Math.max(0, Math.log((count * total) / (ofWord[word] * ofContext[context])));
    return withoutZeros(mapCells(counts, informationOf));
  },

  /** Cube roots limit the effect of bursts. Long documents get less weight, because they contain most words. */
  damped(counts: SparseMatrix): SparseMatrix {
    const dampers = columnSums(counts).map((length) => length ** -0.25);
    return mapCells(counts, (count, _, document) => Math.cbrt(count) * dampers[document]);
  },
};

export interface SpaceRecipe {
  readonly columns: 'byDocument' | 'neighbours';
  readonly projection: Projection;
  readonly grouping: Grouping;
  readonly weighting: keyof typeof weightings;
}

interface VectorJob extends Pick<SpaceRecipe, 'columns' | 'weighting'> {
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
    mapSides(pair.counts, (counts, side) => {
      const job = { columns, weighting, counts: counts[columns], projection: projection[side], classes: classes[side] };
      return workers.run(countVectorsTask, job);
    }),
  );
}

function countVectors({ columns, weighting, counts, projection, classes }: VectorJob): WordVectors {
  const members = transpose(indicator(classes.classOfCorpusWord, classes.count));
  const sums = new SparseBuilder(projection.columnCount);
  for (let group = 0; group < classes.count; group++) {
    for (const word of members.column.subarray(members.start[group], members.start[group + 1])) {
      // Exclude a word from its own context: its dictionary entry would leak a training word's translation.
      const itself = columns === 'neighbours' ? word : -1;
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
