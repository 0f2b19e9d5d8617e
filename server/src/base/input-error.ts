import { formatProblem, type Place, type Problem } from './problem';

/** A failure that the user can fix. Any other exception is a bug in Rerank Lab. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(formatProblem).join('\n'));
  }

  static at(place: Place, code: string, message: string): InputError {
    return new InputError([{ ...place, severity: 'error', code, message }]);
  }
}
