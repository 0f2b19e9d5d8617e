import path from 'node:path';
import { describeExample } from '../../../server/src/protocol/input-summary';
import type { SetUpInput, SetUpPlan } from '../../../server/src/protocol/set-up';

/** The config keys that can be chosen in the set-up. */
export const choiceTitles: Partial<Record<string, string>> = {
  sheet: 'Sheet',
  wordColumn: 'Column of words',
  glossColumn: 'Column of glosses',
  wordLanguage: 'Language or writing system of the words',
  glossLanguage: 'Language of the glosses',
  textTier: 'Tier of the text',
  translationTier: 'Tier of the translation',
  textColumn: 'Column of the text',
  translationColumn: 'Column of the translation',
  encoding: 'Encoding',
};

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
export function splitMessage(text: string): { label: string; detail?: string } {
  // The readers advise config keys, which have titles here.
  const message = text.replace(/(?<=\b[Ss]et (?:\w+ or )?)\w+/g, (key) =>
    Object.hasOwn(choiceTitles, key) ? `"${choiceTitles[key]}"` : key,
  );
  const [, label = message, detail] = /^(.+?[.?]) (\p{Lu}.*)$/su.exec(message) ?? [];
  return { label, detail };
}
