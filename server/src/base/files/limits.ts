import { InputError } from '../input-error';
import type { Place } from '../problem';

const MB = 1 << 20;

/** In bytes. Each is far above what real data needs, and below what would exhaust the memory. */
export const limits = {
  /** A document of JSON Lines is one line. */
  line: 128 * MB,
  /** A line that is split into cells: of a dictionary, a word table, vectors or rows of features. */
  row: 16 * MB,
  /** A file that is read in one piece: a dictionary, a model. */
  wholeText: 256 * MB,
  /** Counts, rankings and caches. */
  wholeBytes: 2047 * MB,
  /** Beyond this much, gzip data may not grow by more than `MOST_GROWTH`. */
  freeGrowth: 64 * MB,
} as const;

/** Text grows 3 to 10 times. */
export const MOST_GROWTH = 200;

/** What a small file can claim, or pack into a few bytes each. */
export const MOST_DIMENSIONS = 10_000;
export const MOST_DICTIONARY_LINES = 1_000_000;
export const MOST_DICTIONARY_CELLS = 10_000_000;
export const MOST_CANDIDATES_IN_SET = 100_000;

export function tooLarge(place: Place, what: string, limit: number): InputError {
  return InputError.at(
    place,
    'too-large',
    `This ${what} is larger than ${limit / MB} MB, which is the most that can be read.`,
  );
}
