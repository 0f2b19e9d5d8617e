import { closest, distance } from 'fastest-levenshtein';

/** Anything longer is no misspelt name, and would be slow to compare. */
const longestName = 256;

/** The name that `typed` most likely misspells, if any is near enough. Case does not count. */
export function nearestName<Name extends string>(typed: string, names: readonly Name[]): Name | undefined {
  if (typed.length > longestName) return undefined;
  const lowered = names.map((name) => name.toLowerCase());
  const word = typed.toLowerCase();
  const nearest = closest(word, lowered) as string | undefined;
  if (nearest === undefined) return undefined;
  const allowedEdits = Math.max(word.length, nearest.length) / 2;
  return distance(word, nearest) <= allowedEdits ? names[lowered.indexOf(nearest)] : undefined;
}
