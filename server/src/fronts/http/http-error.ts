import type { FastifyError } from 'fastify';
import { InputError } from '../../base/input-error';
import type { FieldError } from '../../protocol/served-runs';
import { toFieldErrors } from './validation';

export const MAX_BODY_BYTES = 2 ** 20;

export class HttpError extends Error {
  constructor(
    readonly statusCode: number,
    readonly code: string,
    message: string,
    readonly details: { errors?: FieldError[]; headers?: Record<string, string> } = {},
  ) {
    super(message);
  }

  static invalid(errors: FieldError[]): HttpError {
    const message = errors.map((fault) => `${fault.field || `The ${fault.in}`} ${fault.message}.`).join(' ');
    return new HttpError(422, 'invalid-request', message, { errors });
  }
}

/** Returns undefined for an internal error, whose details must not be sent to the client. */
export function asHttpError(error: unknown): HttpError | undefined {
  if (error instanceof HttpError) return error;
  if (error instanceof InputError) {
    const [{ code }] = error.problems;
    return new HttpError(statusOfProblem[code] ?? 500, code, error.message);
  }
  const { validation, validationContext, statusCode = 500, message } = error as FastifyError;
  if (validation && validationContext) return HttpError.invalid(toFieldErrors(validationContext, validation));
  if (statusCode === 413)
    return new HttpError(413, 'body-too-large', `The body must be at most ${MAX_BODY_BYTES} bytes.`);
  if (statusCode === 415) return new HttpError(415, 'not-json', 'Send the body as Content-Type: application/json.');
  return statusCode < 500 ? new HttpError(statusCode, 'bad-request', message) : undefined;
}

/** Any other code means that the run's files are damaged, and gives status 500. */
const statusOfProblem: Partial<Record<string, number>> = {
  'no-run': 404,
  'no-words': 404,
  'no-lexicon': 404,
  'no-reasons': 404,
  'wrong-format': 409,
  'table-too-large': 422,
};
