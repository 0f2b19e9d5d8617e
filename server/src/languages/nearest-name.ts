import { closest, distance } from 'fastest-levenshtein';

/** Longer text is not a misspelt name, and would be slow to compare. */
const MAX_NAME_LENGTH = 256;

/** Returns the name closest to `typed`, ignoring case, or undefined if no name is close enough. */
export function findNearestName<Name extends string>(typed: string, names: readonly Name[]): Name | undefined {
  if (typed.length > MAX_NAME_LENGTH) return undefined;
  const lowered = names.map((name) => name.toLowerCase());
  const word = typed.toLowerCase();
  const nearest = closest(word, lowered) as string | undefined;
  if (nearest === undefined) return undefined;
  const allowedEdits = Math.max(word.length, nearest.length) / 2;
  return distance(word, nearest) <= allowedEdits ? names[lowered.indexOf(nearest)] : undefined;
}
