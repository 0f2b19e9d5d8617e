import { InputError } from '../../base/input-error';
import type { Place } from '../../base/problem';

/** Rows of cells, from delimited text or from a sheet. */
export interface Table {
  readonly rows: readonly (readonly string[])[];
  /** For each row, the line on which it starts, or its number in the sheet. */
  readonly lines: readonly number[];
}

export function tableTooLarge(place: Place, limit: string): InputError {
  return InputError.at(place, 'too-large', `This table has more than ${limit}, which is the most that can be read.`);
}
