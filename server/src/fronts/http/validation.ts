import { Ajv, type AnySchema, type ValidateFunction } from 'ajv';
import type { FastifyError, FastifySchemaValidationError } from 'fastify';
import { Type } from 'typebox';
import type { FieldError } from '../../protocol/served-runs';
import { STORED_CANDIDATES } from '../../results/runs/rankings/rankings-file';

export const REQUEST_ID = /^[\w.:-]{1,128}$/;
const MAX_FIELD_ERRORS = 20;

/** Rejects unknown fields, so that a misspelt field is not silently ignored. */
export const noExtraFields = { additionalProperties: false };

export const commonHeaders = Type.Object({
  'x-request-id': Type.Optional(Type.String({ pattern: REQUEST_ID.source })),
});
export const runId = Type.String({ minLength: 1 });
export const runRoute = Type.Object({ run: runId });
export const topK = Type.Integer({ minimum: 1, maximum: STORED_CANDIDATES });

// Fastify warns that `allErrors` can be costly. Here the token is checked first, and a body is at most 1 MiB.
const coercingAjv = new Ajv({ allErrors: true, coerceTypes: true });
const strictAjv = new Ajv({ allErrors: true });

/** Route, query and header values are strings, so they are coerced to the schema's types. A JSON body is not. */
export function compileValidator({ schema, httpPart }: { schema: AnySchema; httpPart?: string }): ValidateFunction {
  return (httpPart === 'body' ? strictAjv : coercingAjv).compile(schema);
}

type Part = NonNullable<FastifyError['validationContext']>;
const parts: Record<Part, FieldError['in']> = {
  params: 'route',
  querystring: 'query',
  headers: 'header',
  body: 'body',
};

export function toFieldErrors(part: Part, faults: FastifySchemaValidationError[]): FieldError[] {
  return faults.slice(0, MAX_FIELD_ERRORS).map((fault) => ({ in: parts[part], ...describe(fault) }));
}

function describe({ keyword, instancePath, params, message }: FastifySchemaValidationError): Omit<FieldError, 'in'> {
  const field = (...names: unknown[]): string => [...instancePath.split('/').slice(1), ...names].join('.');
  if (keyword === 'required') return { field: field(params.missingProperty), message: 'is required' };
  if (keyword === 'additionalProperties') return { field: field(params.additionalProperty), message: 'is not known' };
  if (keyword !== 'enum') return { field: field(), message: message ?? 'is not valid' };
  return { field: field(), message: `must be one of ${(params.allowedValues as string[]).join(', ')}` };
}
