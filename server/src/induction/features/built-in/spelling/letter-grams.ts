import { range } from '../../../../base/collections/ordering';
import { columnSums, mapCells, SparseBuilder, unitRows } from '../../../../base/collections/sparse-matrix';
import { Vocabulary } from '../../../../base/collections/vocabulary';
import { shareWithWorkers } from '../../../../base/threads/shared-memory';
import type { Task } from '../../../../base/threads/task';
import { mapSides, type Sides } from '../../../../inputs/words/sides';
import type { CosineSpace } from '../../../similarity/cosine-space';

interface GramJob {
  readonly words: Sides<readonly string[]>;
  readonly shortest: number;
  readonly longest: number;
}

/** Vectors of each word's runs of letters, its start and end marked. Rare runs weigh more. */
export const letterGramsTask: Task<GramJob, CosineSpace> = {
  name: 'letterGrams',
  run({ words, shortest, longest }) {
    const grams = new Vocabulary();
    const counts = mapSides(words, (all) => {
      const rows = new SparseBuilder(0);
      for (const word of all) {
        const marked = ` ${word} `;
        for (let length = shortest; length <= longest; length++) {
          for (let i = 0; i + length <= marked.length; i++) rows.add(grams.add(marked.slice(i, i + length)), 1);
        }
        rows.endRow();
      }
      return rows.build();
    });
    const padded = mapSides(counts, (matrix) => ({ ...matrix, columnCount: grams.size }));
    const uses = mapSides(padded, columnSums);
    const wordCount = words.foreign.length + words.english.length;
    const weights = uses.foreign.map((count, gram) => Math.log(1 + wordCount / (count + uses.english[gram])));
    return shareWithWorkers(
      mapSides(padded, (matrix, side) => ({
        vectors: unitRows(mapCells(matrix, (count, _, gram) => count * weights[gram])),
        classOfWord: range(words[side].length),
      })),
    );
  },
};
