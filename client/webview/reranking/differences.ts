import { diffArrays } from 'diff';

/** The hypothesis as runs of words, each of which the reference has there or has not. Case is ignored. */
export function markDifferences(reference: string, hypothesis: string): { text: string; differs: boolean }[] {
  const [wanted, given] = [reference, hypothesis].map((text) => text.match(/[^ \t]+/g) ?? []);
  if (wanted.length === 0) return [{ text: hypothesis, differs: false }];
  return diffArrays(wanted, given, { comparator: (a, b) => a.toLowerCase() === b.toLowerCase() })
    .filter(({ removed }) => !removed)
    .map(({ value, added }) => ({ text: value.join(' '), differs: added }));
}
