import { InputError } from '../input-error';
import type { Place } from '../problem';

const MB = 1 << 20;

/** In bytes. Each is far above what real data needs, and below what would exhaust the memory. */
export const limits = {
  /** Large, because a document in JSON Lines is one line. */
  line: 128 * MB,
  /** A line that is split into cells: of a dictionary, a word table, vectors or rows of features. */
  row: 16 * MB,
  /** A file that is read in one piece: a dictionary, a model. */
  wholeText: 256 * MB,
  /** Counts, rankings and caches. */
  wholeBytes: 2047 * MB,
  /** Compressed data may expand to this size at any ratio, and beyond it by at most `MAX_GROWTH`. */
  freeGrowth: 64 * MB,
} as const;

/** Real text expands 3 to 10 times. */
export const MAX_GROWTH = 200;

// Limits on counts, because a small file can declare a large one.
export const MAX_DIMENSIONS = 10_000;
export const MAX_DICTIONARY_LINES = 1_000_000;
export const MAX_DICTIONARY_CELLS = 10_000_000;
export const MAX_CANDIDATES_IN_SET = 100_000;
/** In characters. A word is handled once for each of its glosses. */
export const MAX_HEADWORD_LENGTH = 1000;
/** Text that a file stores once and refers to many times may grow to this many times the file. */
export const MAX_REPETITION = 50;

export function tooLarge(place: Place, what: string, limit: number): InputError {
  return InputError.at(
    place,
    'too-large',
    `This ${what} is larger than ${limit / MB} MB, which is the most that can be read.`,
  );
}
