import { diffArrays } from 'diff';

/** More would freeze the page, as a diff takes time by the square of its edits. */
const MOST_EDITS = 1000;

/** The hypothesis as runs of words, each of which the reference has there or has not. Case is ignored. */
export function markDifferences(reference: string, hypothesis: string): { text: string; differs: boolean }[] {
  const [wanted, given] = [reference, hypothesis].map((text) => text.match(/[^ \t]+/g) ?? []);
  if (wanted.length === 0) return [{ text: hypothesis, differs: false }];
  const comparator = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
  const runs = diffArrays(wanted, given, { comparator, maxEditLength: MOST_EDITS });
  if (!runs) return [{ text: hypothesis, differs: true }];
  return runs.filter(({ removed }) => !removed).map(({ value, added }) => ({ text: value.join(' '), differs: added }));
}
