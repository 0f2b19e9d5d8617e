import { InputError } from '../../problems/input-error';
import type { Place } from '../../problems/problem';

const MB = 1 << 20;

/** In bytes. Each is far above what real data needs, and below what would exhaust the memory. */
export const limits = {
  /** A document of JSON Lines is one line. */
  line: 128 * MB,
  /** A file that is read in one piece: a config, a spec, a dictionary, a model. */
  wholeText: 256 * MB,
  /** Counts, rankings and caches. */
  wholeBytes: 2047 * MB,
  /** Beyond this much, gzip data may not grow by more than `MOST_GROWTH`. */
  freeGrowth: 64 * MB,
} as const;

/** Text grows 3 to 10 times. */
export const MOST_GROWTH = 200;

export function tooLarge(place: Place, what: string, limit: number): InputError {
  return InputError.at(
    place,
    'too-large',
    `This ${what} is larger than ${limit / MB} MB, which is the most that can be read.`,
  );
}
