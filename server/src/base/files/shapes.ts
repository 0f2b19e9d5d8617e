import * as v from 'valibot';
import type { Problem } from '../problem';

// Valibot schemas that several stored formats share.

export const count = v.pipe(v.number(), v.integer(), v.minValue(0));

/** A measurement. JSON stores a non-finite one, such as the mean of an empty list, as `null`. */
export const figure = v.custom<number>((value) => typeof value === 'number' || value === null);

export const strings = v.array(v.string());

export const textsByPath = v.record(v.string(), v.string());

export const time = v.pipe(
  v.string(),
  v.check((text) => !Number.isNaN(Date.parse(text))),
);

export const problems: v.GenericSchema<Problem[]> = v.array(
  v.object({
    file: v.string(),
    line: v.optional(v.number()),
    column: v.optional(v.number()),
    severity: v.picklist(['error', 'warning', 'hint']),
    code: v.string(),
    message: v.string(),
  }),
);

export const metrics = ['top1', 'top10', 'top100', 'mrr'] as const;

export function byMetric<Value>(
  value: v.GenericSchema<Value>,
): v.GenericSchema<Record<(typeof metrics)[number], Value>> {
  return v.object({ top1: value, top10: value, top100: value, mrr: value });
}

export const numbers = v.array(v.number());
