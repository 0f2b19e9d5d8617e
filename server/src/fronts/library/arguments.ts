// Run-time checks of arguments, for JavaScript callers, whose types no compiler checks.
import { inspect } from 'node:util';

export function requireText(values: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(values)) {
    if (typeof value !== 'string' || value === '') throw badArgument(name, 'a string that is not empty', value);
  }
}

/** Each value must be a positive integer, or undefined. */
export function requireCount(values: Record<string, number | undefined>): void {
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined || (Number.isInteger(value) && value > 0)) continue;
    throw badArgument(name, 'a whole number, 1 or more', value);
  }
}

export function badArgument(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${inspect(value, { depth: 0, breakLength: Infinity })}.`);
}
