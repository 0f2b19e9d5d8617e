import { diffArrays } from 'diff';

/** A diff takes time quadratic in the number of edits, so a higher limit would freeze the page. */
const MAX_EDITS = 1000;

/** Splits the hypothesis into spans of words that match the reference or differ from it. Case is ignored. */
export function markDifferences(reference: string, hypothesis: string): { text: string; differs: boolean }[] {
  const [referenceWords, hypothesisWords] = [reference, hypothesis].map((text) => text.match(/[^ \t]+/g) ?? []);
  if (referenceWords.length === 0) return [{ text: hypothesis, differs: false }];
  const comparator = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
  const runs = diffArrays(referenceWords, hypothesisWords, { comparator, maxEditLength: MAX_EDITS });
  if (!runs) return [{ text: hypothesis, differs: true }];
  return runs.filter(({ removed }) => !removed).map(({ value, added }) => ({ text: value.join(' '), differs: added }));
}
