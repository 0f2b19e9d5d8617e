import type { Problem } from '../base/problem';

export type InputRole = 'dictionary' | 'text' | 'parallel';

/** What was read from a dictionary, a text or a parallel text. */
export interface InputSummary {
  readonly role: InputRole;
  /** Empty if it is not known. */
  readonly format: string;
  /** By plural noun, such as `entries` or `verses`. */
  readonly totals: Record<string, number>;
  /** The first pairs, or the first segments after their references. */
  readonly examples: string[][];
  /** What was chosen or skipped, and why. */
  readonly notes: Problem[];
  /** The values that a config key could take for this input. */
  readonly choices: Partial<Record<string, string[]>>;
  /** Whether only the start of the input was read. */
  readonly isPartial: boolean;
  /** Why the input cannot be used. */
  readonly error?: Problem;
}

/** These totals are left out of a description if they only repeat the number of entries. */
const KINDS_OF_ENTRY = ['senses', 'glossed entries', 'records'];

/** For example `LIFT: 136 entries, 137 senses`. */
export function describeTotals({ format, totals, isPartial }: InputSummary): string {
  const parts = Object.entries(totals)
    .filter(([noun, amount]) => !(KINDS_OF_ENTRY.includes(noun) && amount === totals.entries))
    .map(([noun, amount]) => `${amount.toLocaleString('en')} ${amount === 1 ? singularOf(noun) : noun}`);
  const name = isPartial ? `${format} (only the start was read)` : format;
  return parts.length === 0 ? name : `${name}: ${parts.join(', ')}`;
}

export function describeExample(role: InputRole, example: readonly string[]): string {
  if (role === 'dictionary') return example.join(' = ');
  const [reference, ...texts] = example;
  return `${reference}  ${texts.join('  =  ')}`;
}

function singularOf(noun: string): string {
  return noun.replace(/ies$/, 'y').replace(/s$/, '');
}
