import { closest, distance } from 'fastest-levenshtein';

/** The name that `typed` most likely misspells, if any is near enough. Case does not count. */
export function nearestName<Name extends string>(typed: string, names: readonly Name[]): Name | undefined {
  const lowered = names.map((name) => name.toLowerCase());
  const word = typed.toLowerCase();
  const nearest = closest(word, lowered) as string | undefined;
  if (nearest === undefined) return undefined;
  const allowedEdits = Math.max(word.length, nearest.length) / 2;
  return distance(word, nearest) <= allowedEdits ? names[lowered.indexOf(nearest)] : undefined;
}
