import path from 'node:path';
import { describeExample } from '../../../server/src/protocol/input-summary';
import type { SetUpInput, SetUpPlan } from '../../../server/src/protocol/set-up';

/** The path from the plan's folder, which is enough to tell the inputs apart. */
export function nameOf(location: string, { folder }: SetUpPlan): string {
  return path.relative(folder, location) || path.basename(location);
}

/** The first entries of an input. A text and its translation each show their own side. */
export function examplesOf({ role, summary }: SetUpInput, { inputs }: SetUpPlan): string[] {
  const hasTwoPaths = inputs.some((input) => input.role === 'translation');
  const read = role === 'translation' ? inputs.find((input) => input.role === 'text')?.summary : summary;
  if (!read) return [];
  if (read.role !== 'parallel' || !hasTwoPaths) return read.examples.map((each) => describeExample(read.role, each));
  return read.examples.map(([reference, text, translation]) => `${reference}  ${role === 'text' ? text : translation}`);
}

/** A quick pick cuts a long line short, so a message is divided after its first sentence. */
export function splitMessage(message: string): { label: string; detail?: string } {
  const [, label = message, detail] = /^(.+?[.?]) (\p{Lu}.*)$/su.exec(message) ?? [];
  return { label, detail };
}
