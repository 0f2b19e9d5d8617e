import { multiply, transpose, unitRows, type SparseMatrix } from '../../collections/sparse-matrix';
import type { Sides } from './projections';
import type { WordClasses } from './word-classes';

/** Unit vectors for the word classes of both languages, laid out to score one foreign word against all English ones. */
export interface CosineSpace {
  /** Foreign class by dimension. */
  readonly foreign: SparseMatrix;
  /** Dimension by English class, so that only the classes that share a dimension with the word are touched. */
  readonly englishByDimension: SparseMatrix;
  readonly classOfForeign: Int32Array;
  readonly classOfEnglish: Int32Array;
}

/** `vectors` has a row for each word of the corpora. */
export function buildCosineSpace(vectors: Sides<SparseMatrix>, { foreign, english }: Sides<WordClasses>): CosineSpace {
  return {
    foreign: unitRows(multiply(foreign.members, vectors.foreign)),
    englishByDimension: transpose(unitRows(multiply(english.members, vectors.english))),
    classOfForeign: foreign.classOfWord,
    classOfEnglish: english.classOfWord,
  };
}

/** Gives a foreign word's cosine with each English word. The array is reused by the next call. */
export function cosineScorer(space: CosineSpace): (word: number) => Float32Array {
  const { foreign, englishByDimension, classOfForeign, classOfEnglish } = space;
  const { start, column, value } = englishByDimension;
  const byClass = new Float32Array(englishByDimension.columnCount);
  const byWord = new Float32Array(classOfEnglish.length);
  return (word) => {
    byClass.fill(0);
    const row = classOfForeign[word];
    for (let cell = foreign.start[row]; cell < foreign.start[row + 1]; cell++) {
      const weight = foreign.value[cell];
      const end = start[foreign.column[cell] + 1];
      for (let i = start[foreign.column[cell]]; i < end; i++) byClass[column[i]] += weight * value[i];
    }
    for (let english = 0; english < byWord.length; english++) byWord[english] = byClass[classOfEnglish[english]];
    return byWord;
  };
}
