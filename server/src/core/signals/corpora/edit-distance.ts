import { lettersOf, type SpellingSpace } from './spelling';

const BITS = 32;

/** Gives a foreign word's Levenshtein distance to each English word. The array is reused by the next call. */
export function editScorer(space: SpellingSpace): (word: number) => Float32Array {
  const distances = new Float32Array(space.alphabetical.length);
  return (word) => {
    const letters = lettersOf(space.foreign, word);
    if (letters.length <= BITS) bitParallelDistances(letters, space, distances);
    else distances.forEach((_, english) => (distances[english] = distance(letters, lettersOf(space.english, english))));
    return distances;
  };
}

/**
 * Myers's algorithm, which holds a column of the edit table as two bit sets: the cells that are one more, and one less,
 * than the cell above. The columns of a shared prefix are kept from one English word to the next.
 */
function bitParallelDistances(pattern: Int32Array, space: SpellingSpace, distances: Float32Array): void {
  const { alphabetical, sharedLength, english } = space;
  const { start, letters } = english;
  const positionsOfLetter = new Int32Array(space.alphabetSize);
  pattern.forEach((letter, position) => (positionsOfLetter[letter] |= 1 << position));
  const last = pattern.length - 1;
  const risesAt = new Int32Array(space.longestEnglish + 1).fill(-1, 0, 1);
  const fallsAt = new Int32Array(space.longestEnglish + 1);
  const distanceAt = new Int32Array(space.longestEnglish + 1).fill(pattern.length, 0, 1);

  for (let i = 0; i < alphabetical.length; i++) {
    const word = alphabetical[i];
    let depth = sharedLength[i];
    let rises = risesAt[depth];
    let falls = fallsAt[depth];
    let total = distanceAt[depth];
    for (let at = start[word] + depth, end = start[word + 1]; at < end; at++) {
      const matches = positionsOfLetter[letters[at]] | falls;
      const unchanged = (((matches & rises) + rises) ^ rises) | matches;
      const gains = falls | ~(unchanged | rises);
      const losses = rises & unchanged;
      total += ((gains >>> last) & 1) - ((losses >>> last) & 1);
      const shiftedGains = (gains << 1) | 1;
      risesAt[++depth] = rises = (losses << 1) | ~(unchanged | shiftedGains);
      fallsAt[depth] = falls = shiftedGains & unchanged;
      distanceAt[depth] = total;
    }
    distances[word] = total;
  }
}

function distance(a: Int32Array, b: Int32Array): number {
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
