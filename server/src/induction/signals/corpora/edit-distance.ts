import type { Task } from '../../../base/threads/task';
import type { Pairs } from '../../similarity/pairs';
import { lettersOf, type Spellings, type SpellingSpace } from './spelling';

export const MAX_PATTERN_LENGTH = 32;

/** The Levenshtein distance of each pair. */
export const editDistancesTask: Task<{ space: SpellingSpace; pairs: Pairs }, Float32Array> = {
  name: 'editDistances',
  run({ space: { foreign, english, alphabetSize }, pairs: { words, start, candidates } }) {
    const distances = new Float32Array(candidates.length);
    const positionsOfLetter = new Int32Array(alphabetSize);
    words.forEach((word, set) => {
      const pattern = lettersOf(foreign, word);
      pattern.forEach((letter, position) => (positionsOfLetter[letter] |= 1 << position));
      for (let row = start[set]; row < start[set + 1]; row++) {
        distances[row] =
          pattern.length <= MAX_PATTERN_LENGTH
            ? bitParallelDistance(positionsOfLetter, pattern.length, english, candidates[row])
            : plainDistance(pattern, lettersOf(english, candidates[row]));
      }
      for (const letter of pattern) positionsOfLetter[letter] = 0;
    });
    return distances;
  },
};

/**
 * Myers's algorithm, which holds a column of the edit table as two bit sets: the cells that are one more, and one less,
 * than the cell above.
 */
function bitParallelDistance(
  positionsOfLetter: Int32Array,
  length: number,
  { start, letters }: Spellings,
  word: number,
): number {
  let rises = -1;
  let falls = 0;
  let distance = length;
  for (let at = start[word]; at < start[word + 1]; at++) {
    const matches = positionsOfLetter[letters[at]] | falls;
    const unchanged = (((matches & rises) + rises) ^ rises) | matches;
    const gains = falls | ~(unchanged | rises);
    const losses = rises & unchanged;
    distance += ((gains >>> (length - 1)) & 1) - ((losses >>> (length - 1)) & 1);
    const shiftedGains = (gains << 1) | 1;
    rises = (losses << 1) | ~(unchanged | shiftedGains);
    falls = shiftedGains & unchanged;
  }
  return distance;
}

function plainDistance(a: Int32Array, b: Int32Array): number {
  const row = Int32Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    let diagonal = row[0]++;
    for (let j = 0; j < b.length; j++) {
      const substituted = diagonal + (a[i] === b[j] ? 0 : 1);
      diagonal = row[j + 1];
      row[j + 1] = Math.min(substituted, diagonal + 1, row[j] + 1);
    }
  }
  return row[b.length];
}
