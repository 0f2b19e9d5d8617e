import {
  columnSums,
  indicator,
  mapCells,
  rowCountOf,
  type SparseMatrix,
  withoutZeros,
} from '../../base/collections/sparse-matrix';
import type { Task } from '../../base/threads/task';
import { mapSides, type Sides } from '../../inputs/words/sides';
import { alignTask } from './aligner';
import { type Bitext, wordsBySegment } from './bitext';
import { MAX_SEGMENT_LENGTH } from './language-memory';
import { countLinks } from './link-counts';

/** A pair of words is in the lexicon if it has this share of the foreign word's occurrences as links. */
const MIN_SHARE_OF_LINKS = 0.15;
/** A sentence must have this share of its translation's weight accounted for. */
const MIN_SCORE = 0.3;
/** And it must score this many times as well as any rival does. */
const MIN_MARGIN = 1.3;
const MAX_LENGTH_RATIO = 1.8;
/** The scores of all pairs of a document's sentences are held at once. */
const MAX_SENTENCES = 1000;

export interface MiningJob {
  /** The first `knownCount` segments translate each other. The rest of each side are the sentences of the documents. */
  readonly text: Bitext;
  readonly knownCount: number;
  /** For each side, the segment at which each linked document starts, and then the end. */
  readonly documentStarts: Sides<readonly number[]>;
  /** For each foreign word, the English word with the same spelling, or -1. */
  readonly sameSpelling: Int32Array;
}

/**
 * Finds the sentences of linked documents that translate each other, with a lexicon from the parallel text (Munteanu and
 * Marcu 2005). It keeps a pair only if each sentence is clearly the other's best match. Gives pairs of segment numbers.
 */
export const mineSentencesTask: Task<MiningJob, [foreign: number, english: number][]> = {
  name: 'mineSentences',
  cacheKeyOf: (job) => job,
  run: mine,
};

async function mine({ text, knownCount, documentStarts, sameSpelling }: MiningJob): Promise<[number, number][]> {
  const known = mapSides(text, ({ tokens, start, wordCount }) => ({
    tokens: tokens.subarray(0, start[knownCount]),
    start: start.subarray(0, knownCount + 1),
    wordCount,
  }));
  const counts = columnSums(indicator(known.foreign.tokens, known.foreign.wordCount));
  const { agreed } = countLinks(known, await alignTask.run({ bitext: known }, () => undefined));
  const lexicon = withoutZeros(mapCells(agreed, (links, word) => Number(links >= MIN_SHARE_OF_LINKS * counts[word])));
  const words = mapSides(text, wordsBySegment);
  // Rare words say the most about a sentence, up to the point where the lexicon cannot know them.
  const weights = columnSums(words.english).map((size) =>
    Math.min(5, Math.log(1 + rowCountOf(words.english) / (size || 1))),
  );
  const ratio = known.english.tokens.length / known.foreign.tokens.length;
  const predictedBy = new Int32Array(text.english.wordCount).fill(-1);

  function scoresOf(sentence: number, others: readonly number[]): number[] {
    for (const word of cellsOf(words.foreign, sentence)) {
      for (const translation of cellsOf(lexicon, word)) predictedBy[translation] = sentence;
      if (sameSpelling[word] >= 0) predictedBy[sameSpelling[word]] = sentence;
    }
    const length = ratio * (text.foreign.start[sentence + 1] - text.foreign.start[sentence]) + 3;
    return others.map((other) => {
      const otherLength = text.english.start[other + 1] - text.english.start[other] + 3;
      const isTooLong = Math.max(length / ratio, otherLength) > MAX_SEGMENT_LENGTH;
      if (isTooLong || Math.max(length / otherLength, otherLength / length) > MAX_LENGTH_RATIO) return 0;
      // The start value keeps a very short sentence from matching by chance.
      let [found, all] = [0, 5];
      for (let cell = words.english.start[other]; cell < words.english.start[other + 1]; cell++) {
        const word = words.english.column[cell];
        all += weights[word];
        if (predictedBy[word] === sentence) found += weights[word];
      }
      return found / all;
    });
  }

  return documentStarts.foreign.slice(1).flatMap((_, document) => {
    const { foreign, english } = mapSides(documentStarts, (starts) =>
      Array.from(
        { length: Math.min(MAX_SENTENCES, starts[document + 1] - starts[document]) },
        (_, i) => starts[document] + i,
      ),
    );
    const scores = foreign.map((sentence) => scoresOf(sentence, english));
    return scores.flatMap((row, i): [number, number][] => {
      const best = Math.max(...row);
      const j = row.indexOf(best);
      const isClear =
        best >= MIN_SCORE &&
        row.every((score, k) => k === j || MIN_MARGIN * score < best) &&
        scores.every((rival, k) => k === i || MIN_MARGIN * rival[j] < best);
      return isClear ? [[foreign[i], english[j]]] : [];
    });
  });
}

function cellsOf({ start, column }: SparseMatrix, row: number): Int32Array {
  return column.subarray(start[row], start[row + 1]);
}
