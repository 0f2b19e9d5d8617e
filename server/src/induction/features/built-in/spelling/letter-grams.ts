import { range } from '../../../../base/collections/ordering';
import { columnSums, mapCells, SparseBuilder, unitRows } from '../../../../base/collections/sparse-matrix';
import { Vocabulary } from '../../../../base/collections/vocabulary';
import { shareWithWorkers } from '../../../../base/threads/shared-memory';
import type { Task } from '../../../../base/threads/task';
import { mapSides, type Sides } from '../../../../inputs/words/sides';
import type { CosineSpace } from '../../../similarity/cosine-space';

interface LetterGramsJob {
  readonly words: Sides<readonly string[]>;
  readonly minLength: number;
  readonly maxLength: number;
}

/** Builds a vector of character n-grams for each word, including word boundaries. Rare n-grams get higher weights. */
export const letterGramsTask: Task<LetterGramsJob, CosineSpace> = {
  name: 'letterGrams',
  run({ words, minLength, maxLength }) {
    const grams = new Vocabulary();
    const counts = mapSides(words, (all) => {
      const rows = new SparseBuilder(0);
      for (const word of all) {
        const marked = word && ` ${word} `;
        for (let length = minLength; length <= maxLength; length++) {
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
