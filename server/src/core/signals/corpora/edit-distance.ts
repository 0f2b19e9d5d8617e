import { lettersOf, type SpellingSpace } from './spelling';

const BITS = 32;

/** Gives the Levenshtein distance from `pattern` to an English word. */
export function distanceFrom(pattern: Int32Array, space: SpellingSpace): (english: number) => number {
  const table = editTable(pattern, space);
  return (english) => table(english, 0);
}

/** Gives a foreign word's distance to each English word. The array is reused by the next call. */
export function editScorer(space: SpellingSpace): (word: number) => Float32Array {
  const { alphabetical, sharedLength } = space;
  const distances = new Float32Array(alphabetical.length);
  return (word) => {
    const table = editTable(lettersOf(space.foreign, word), space);
    for (let i = 0; i < alphabetical.length; i++) distances[alphabetical[i]] = table(alphabetical[i], sharedLength[i]);
    return distances;
  };
}

/**
 * Myers's algorithm, which holds a column of the edit table as two bit sets: the cells that are one more, and one less,
 * than the cell above. It keeps the columns of the `shared` letters that a word has in common with the one before.
 */
function editTable(pattern: Int32Array, space: SpellingSpace): (english: number, shared: number) => number {
  if (pattern.length > BITS) return (english) => plainDistance(pattern, lettersOf(space.english, english));
  const { start, letters } = space.english;
  const positionsOfLetter = new Int32Array(space.alphabetSize);
  pattern.forEach((letter, position) => (positionsOfLetter[letter] |= 1 << position));
  const last = pattern.length - 1;
  const risesAt = new Int32Array(space.longestEnglish + 1).fill(-1, 0, 1);
  const fallsAt = new Int32Array(space.longestEnglish + 1);
  const distanceAt = new Int32Array(space.longestEnglish + 1).fill(pattern.length, 0, 1);

  return (english, shared) => {
    let depth = shared;
    let rises = risesAt[depth];
    let falls = fallsAt[depth];
    let total = distanceAt[depth];
    for (let at = start[english] + depth, end = start[english + 1]; at < end; at++) {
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
    return total;
  };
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
