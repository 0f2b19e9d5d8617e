import { getOrCompute } from '../../base/collections/memoize';
import {
  columnSums,
  rowCountOf,
  SparseBuilder,
  type SparseMatrix,
  transpose,
} from '../../base/collections/sparse-matrix';
import { Vocabulary } from '../../base/collections/vocabulary';
import type { Task } from '../../base/threads/task';
import { type Bitext, wordsBySegment } from './bitext';
import { JointCounter } from './joint-counter';

/** In characters, with a mark for the start and the end of the word. */
const GRAM_LENGTHS = { min: 3, max: 7 };
/** A sequence that is in more of the segments than this is an affix. */
const MAX_SHARE_OF_SEGMENTS = 0.15;
const STEMS_PER_GRAM = 6;
/** A word with no sequence that scores this well is its own stem. */
const MIN_STEM_SCORE = 0.08;

export interface StemJob {
  readonly foreignWords: readonly string[];
  /** Its English tokens are stems. */
  readonly bitext: Bitext;
}

/** The matrices are foreign word by English stem, and share their cells. Each has the best value of any of a word's sequences. */
export interface LearnedStems {
  /** For each foreign word, the number of its stem. */
  readonly stemOfWord: Int32Array;
  /** The Dice coefficient of the segments that have the sequence, and those that have the English stem. */
  readonly dice: SparseMatrix;
  /** The same without the word's own segments. */
  readonly diceElsewhere: Float32Array;
  /** How much more often than by chance the sequence's other segments have the English stem. */
  readonly shareElsewhere: Float32Array;
}

/**
 * Finds stems without any knowledge of morphology. A word's stem is the sequence of its letters that, in other words,
 * goes best with an English stem of the word's own segments. It may lie between prefixes and suffixes.
 */
export const learnStemsTask: Task<StemJob, LearnedStems> = {
  name: 'learnStems',
  cacheKeyOf: (job) => job,
  run: learnStems,
};

function learnStems({ foreignWords, bitext }: StemJob): LearnedStems {
  const grams = gramsOf(foreignWords);
  const segments = transpose(wordsBySegment(bitext.foreign));
  const english = wordsBySegment(bitext.english);
  const englishSizes = columnSums(english);
  const segmentCount = rowCountOf(english);
  const counter = new JointCounter(segments, english);
  const { best, sizes } = associateGrams(transpose(grams), counter, englishSizes, segmentCount);

  const stemOfWord = new Int32Array(foreignWords.length);
  const stems = new Map<number, number>();
  const rows = [0, 1, 2].map(() => new SparseBuilder(english.columnCount));
  const maxima = rows.map(() => new Float32Array(english.columnCount));
  for (let word = 0; word < foreignWords.length; word++) {
    const ownSize = counter.count(Int32Array.of(word));
    let [stem, stemScore] = [-1 - word, MIN_STEM_SCORE];
    for (const gram of grams.column.subarray(grams.start[word], grams.start[word + 1])) {
      for (let cell = best.start[gram]; cell < best.start[gram + 1]; cell++) {
        const other = best.column[cell];
        const own = counter.joint[other];
        if (own === 0) continue;
        const dice = (2 * best.value[cell]) / (sizes[gram] + englishSizes[other]);
        const [joint, size] = [best.value[cell] - own, sizes[gram] - ownSize];
        const diceElsewhere = (2 * joint) / (size + englishSizes[other] - own + 2);
        maxima[0][other] = Math.max(maxima[0][other], dice);
        maxima[1][other] = Math.max(maxima[1][other], diceElsewhere);
        maxima[2][other] = Math.max(maxima[2][other], joint / (size + 2) - englishSizes[other] / segmentCount);
        const score = ((dice + diceElsewhere) / 2) * Math.min(1, (2 * own) / ownSize);
        // A frequent word that goes with the English stem better than the sequence does keeps to itself.
        if (score > stemScore && joint > 0 && dice > (2 * own) / (ownSize + englishSizes[other]))
          [stem, stemScore] = [gram, score];
      }
    }
    stemOfWord[word] = getOrCompute(stems, stem, () => stems.size);
    for (const other of counter.touched()) {
      if (maxima[0][other] === 0) continue;
      rows.forEach((row, i) => row.add(other, maxima[i][other]));
      for (const values of maxima) values[other] = 0;
    }
    for (const row of rows) row.endRow();
  }
  const [dice, elsewhere, share] = rows.map((row) => row.build());
  return { stemOfWord, dice, diceElsewhere: elsewhere.value, shareElsewhere: share.value };
}

/** Word by letter sequence. */
function gramsOf(words: readonly string[]): SparseMatrix {
  const grams = new Vocabulary();
  const rows = new SparseBuilder(0);
  for (const word of words) {
    const marked = ` ${word.slice(0, 40)} `;
    for (let length = GRAM_LENGTHS.min; length <= GRAM_LENGTHS.max; length++) {
      for (let i = 0; i + length <= marked.length; i++) rows.add(grams.add(marked.slice(i, i + length)), 1);
    }
    rows.endRow();
  }
  return rows.build();
}

/** For each sequence: the number of its segments, and its best English stems with the number of segments that they share. */
function associateGrams(
  wordsByGram: SparseMatrix,
  counter: JointCounter,
  englishSizes: Float64Array,
  segmentCount: number,
): { best: SparseMatrix; sizes: Int32Array } {
  const sizes = new Int32Array(rowCountOf(wordsByGram));
  const best = new SparseBuilder(englishSizes.length);
  const [top, topDice] = [new Int32Array(STEMS_PER_GRAM), new Float64Array(STEMS_PER_GRAM)];
  for (let gram = 0; gram < sizes.length; gram++, best.endRow()) {
    const words = wordsByGram.column.subarray(wordsByGram.start[gram], wordsByGram.start[gram + 1]);
    if (words.length < 2 || counter.sizeOf(words) > Math.max(50, MAX_SHARE_OF_SEGMENTS * segmentCount)) continue;
    sizes[gram] = counter.count(words);
    topDice.fill(0);
    const touched = counter.touched();
    for (let i = 0; i < touched.length; i++) {
      const other = touched[i];
      if (counter.joint[other] < 2) continue;
      const dice = counter.joint[other] / (sizes[gram] + englishSizes[other]);
      let place = STEMS_PER_GRAM;
      for (; place > 0 && topDice[place - 1] < dice; place--) {
        if (place === STEMS_PER_GRAM) continue;
        top[place] = top[place - 1];
        topDice[place] = topDice[place - 1];
      }
      if (place === STEMS_PER_GRAM) continue;
      top[place] = other;
      topDice[place] = dice;
    }
    for (let place = 0; place < STEMS_PER_GRAM && topDice[place] > 0; place++)
      best.add(top[place], counter.joint[top[place]]);
  }
  return { best: best.build(), sizes };
}
